package org.robotaxi.routing;

/**
 * What a search maximises: the sum of a reward for each link, of either sign, less a price for each left turn.
 *
 * @param link by link index; shared, not copied
 */
public record Rewards(double[] link, double leftTurnPrice) {
    public double of(Path path) {
        double sum = -leftTurnPrice * path.leftTurns();
        for (int i = 0; i < path.size(); i++) {
            sum += link[path.link(i)];
        }
        return sum;
    }
}
