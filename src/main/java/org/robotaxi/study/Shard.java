package org.robotaxi.study;

import java.util.ArrayList;
import java.util.List;
import org.robotaxi.model.BadInputException;

/** Part {@code index} of {@code count}, from 1. The parts of a study take about equally long. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    /** @throws BadInputException unless the index is from 1 to the count */
    public Shard {
        if (index < 1 || index > count) {
            throw new BadInputException(
                    "the shard cannot be " + index + "/" + count + ". Give K/N with K from 1 to N, such as 2/8.");
        }
    }

    /** A run of neighbouring tasks, so that each can still start from the one before. */
    List<Task> of(List<Task> tasks) {
        double total = tasks.stream().mapToDouble(Task::effort).sum();
        List<Task> own = new ArrayList<>();
        double before = 0;
        for (Task task : tasks) {
            if ((int) (count * (before + task.effort() / 2) / total) == index - 1) {
                own.add(task);
            }
            before += task.effort();
        }
        return own;
    }
}
