package org.robotaxi.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.robotaxi.routing.Links;
import org.robotaxi.routing.MinHeap;
import org.robotaxi.routing.Path;
import org.robotaxi.routing.Problem;

/** Orders flows for a tight budget: next comes the one that earns most for each dollar of links not yet bought. */
final class BargainOrder {
    private BargainOrder() {}

    /** Leaves out the flows that lose money or that the budget will not stretch to. */
    static List<Flow> of(Problem problem, List<Flow> flows) {
        Links links = problem.links();
        int[] first = new int[links.count() + 2];
        for (Flow flow : flows) {
            for (int i = 0; i < flow.path().size(); i++) {
                first[flow.path().link(i) + 2]++;
            }
        }
        for (int link = 2; link < first.length; link++) {
            first[link] += first[link - 1];
        }
        int[] users = new int[first[first.length - 1]];
        double[] owed = new double[flows.size()];
        MinHeap heap = new MinHeap();
        for (int flow = 0; flow < owed.length; flow++) {
            Path path = flows.get(flow).path();
            for (int i = 0; i < path.size(); i++) {
                users[first[path.link(i) + 1]++] = flow;
                owed[flow] += links.cost(path.link(i));
            }
            offer(heap, flows, flow, owed);
        }
        List<Flow> order = new ArrayList<>();
        BitSet taken = new BitSet();
        BitSet bought = new BitSet();
        double left = problem.budget();
        while (!heap.isEmpty()) {
            int flow = heap.pop();
            if (taken.get(flow) || owed[flow] > left) {
                continue;
            }
            taken.set(flow);
            order.add(flows.get(flow));
            BitSet cheaper = new BitSet();
            for (int link : flows.get(flow).path().links()) {
                for (int i = first[link]; i < first[link + 1] && !bought.get(link); i++) {
                    owed[users[i]] -= links.cost(link);
                    cheaper.set(users[i]);
                }
                left -= bought.get(link) ? 0 : links.cost(link);
                bought.set(link);
            }
            cheaper.stream().forEach(other -> offer(heap, flows, other, owed));
        }
        return order;
    }

    private static void offer(MinHeap heap, List<Flow> flows, int flow, double[] owed) {
        if (flows.get(flow).profit() > 0) {
            heap.push(flow, owed[flow] / flows.get(flow).profit());
        }
    }
}
