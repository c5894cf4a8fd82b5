package dev.voicejar.compiler.statistics;

import java.util.Arrays;

/**
 * The cells that the forward pass kept: one for each node within the beam at each frame, frame after frame and by
 * rising node. Scores are logarithms of the joint probability of the frames so far and of the event named.
 */
final class Trellis {
    private static final int FIRST_CAPACITY = 4096;

    int size;
    int[] frameStart = new int[0];

    int[] node = new int[FIRST_CAPACITY];

    /** The same node's cell one frame earlier, or -1. */
    int[] earlier = new int[FIRST_CAPACITY];

    /** The frames since the oldest entry into the node that is still within the beam, this one included. */
    int[] span = new int[FIRST_CAPACITY];

    /** The log density of this frame alone. */
    double[] emit = new double[FIRST_CAPACITY];

    /** The node is entered just before this frame. */
    double[] enter = new double[FIRST_CAPACITY];

    /** The node emits this frame. With an explicit duration this is only a bound, for pruning. */
    double[] inside = new double[FIRST_CAPACITY];

    /** The node is left just after this frame. */
    double[] leave = new double[FIRST_CAPACITY];

    void clear(int frames) {
        size = 0;
        frameStart = new int[frames + 1];
    }

    int add(int ofNode) {
        if (size == node.length) {
            int capacity = size + size / 2;
            node = Arrays.copyOf(node, capacity);
            earlier = Arrays.copyOf(earlier, capacity);
            span = Arrays.copyOf(span, capacity);
            emit = Arrays.copyOf(emit, capacity);
            enter = Arrays.copyOf(enter, capacity);
            inside = Arrays.copyOf(inside, capacity);
            leave = Arrays.copyOf(leave, capacity);
        }
        node[size] = ofNode;
        return size++;
    }

    void move(int from, int to) {
        node[to] = node[from];
        earlier[to] = earlier[from];
        span[to] = span[from];
        emit[to] = emit[from];
        enter[to] = enter[from];
        inside[to] = inside[from];
        leave[to] = leave[from];
    }

    /** Returns a node's cell at a frame, or a negative number. */
    int find(int ofNode, int frame) {
        return Arrays.binarySearch(node, frameStart[frame], frameStart[frame + 1], ofNode);
    }
}
