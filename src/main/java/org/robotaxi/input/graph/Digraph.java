package org.robotaxi.input.graph;

import java.util.Arrays;
import java.util.BitSet;

/** Numbered vertices and directed edges, as lists threaded through flat arrays. */
final class Digraph {
    static final int NONE = -1;

    private final int[] first;
    private final int[] next;
    private final int[] head;
    private int edgeCount;

    Digraph(int vertices, int mostEdges) {
        first = new int[vertices];
        next = new int[mostEdges];
        head = new int[mostEdges];
        Arrays.fill(first, NONE);
    }

    void add(int from, int to) {
        head[edgeCount] = to;
        next[edgeCount] = first[from];
        first[from] = edgeCount++;
    }

    int vertexCount() {
        return first.length;
    }

    int firstEdge(int vertex) {
        return first[vertex];
    }

    int nextEdge(int edge) {
        return next[edge];
    }

    int head(int edge) {
        return head[edge];
    }

    BitSet reachableFrom(int start) {
        BitSet seen = new BitSet();
        int[] open = new int[first.length];
        int size = 0;
        open[size++] = start;
        seen.set(start);
        while (size > 0) {
            for (int edge = first[open[--size]]; edge != NONE; edge = next[edge]) {
                if (!seen.get(head[edge])) {
                    seen.set(head[edge]);
                    open[size++] = head[edge];
                }
            }
        }
        return seen;
    }
}
