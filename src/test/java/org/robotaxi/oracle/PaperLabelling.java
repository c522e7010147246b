package org.robotaxi.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.robotaxi.model.Link;
import org.robotaxi.model.PairDemand;

/**
 * Li and Zardini's pricing: label correcting with dominance by reward, time and visited set. It is exact, and too slow
 * for a real city. The paper has neither bans nor turn counts; for them, labels are compared only if their last links
 * agree, and on left turns too.
 */
public final class PaperLabelling {
    private PaperLabelling() {}

    /** The most that an admissible route of the pair earns; minus infinity if there is none. */
    public static double bestReward(Rules rules, PairDemand pair, double[] linkReward, double leftTurnPrice) {
        double[] toGo = secondsTo(rules, pair.destination());
        Map<List<Integer>, List<Label>> kept = new HashMap<>();
        PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(at -> at.seconds + toGo[at.node]));
        queue.add(new Label(pair.origin(), 0, 0, 0, Set.of(pair.origin()), List.of()));
        double best = Double.NEGATIVE_INFINITY;
        while (!queue.isEmpty()) {
            Label label = queue.poll();
            if (label.node == pair.destination()) {
                best = Math.max(best, label.reward);
                continue;
            }
            for (int e : rules.leaving(label.node)) {
                int node = rules.link(e).to();
                double seconds = label.seconds + rules.values(e).worstSeconds();
                List<Integer> route = Rules.extended(label.route, e);
                Set<Integer> visited = new HashSet<>(label.visited);
                if (!visited.add(node)
                        || seconds + toGo[node] > rules.maxSeconds(pair) + Rules.ROUNDING
                        || !rules.keepsLimits(pair, route)) {
                    continue;
                }
                double reward = rules.reward(route, linkReward, leftTurnPrice);
                Label next = new Label(node, reward, seconds, rules.leftTurns(route), visited, route);
                List<Label> rivals = kept.computeIfAbsent(rules.recent(route), key -> new ArrayList<>());
                if (rivals.stream().noneMatch(rival -> rival.dominates(next))) {
                    rivals.removeIf(next::dominates);
                    rivals.add(next);
                    queue.add(next);
                }
            }
        }
        return best;
    }

    /** The paper's preprocessing, by Bellman and Ford's method. */
    private static double[] secondsTo(Rules rules, int destination) {
        double[] seconds = new double[rules.instance().network().nodeCount()];
        Arrays.fill(seconds, Double.POSITIVE_INFINITY);
        seconds[destination] = 0;
        for (int pass = 0; pass < seconds.length; pass++) {
            for (int e = 0; e < rules.instance().network().linkCount(); e++) {
                Link link = rules.link(e);
                double through = rules.values(e).worstSeconds() + seconds[link.to()];
                seconds[link.from()] = Math.min(seconds[link.from()], through);
            }
        }
        return seconds;
    }

    private record Label(
            int node, double reward, double seconds, int leftTurns, Set<Integer> visited, List<Integer> route) {
        boolean dominates(Label other) {
            return reward >= other.reward
                    && seconds <= other.seconds
                    && leftTurns <= other.leftTurns
                    && other.visited.containsAll(visited);
        }
    }
}
