package dev.voicejar.format;

import dev.voicejar.model.Gaussian;
import java.util.AbstractList;
import java.util.Objects;

/** A tree's Gaussians, decoded when they are asked for: a sentence needs few of them, and opening a voice none. */
final class QuantisedLeaves extends AbstractList<Gaussian> {
    private final ByteTable means;
    private final ByteTable fourthRoots;
    private final ByteTable presences;
    private final int firstRow;
    private final int size;

    QuantisedLeaves(ByteTable means, ByteTable fourthRoots, ByteTable presences, int firstRow, int size) {
        this.means = means;
        this.fourthRoots = fourthRoots;
        this.presences = presences;
        this.firstRow = firstRow;
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Gaussian get(int leaf) {
        int row = firstRow + Objects.checkIndex(leaf, size);
        float[] variance = fourthRoots.row(row);
        for (int i = 0; i < variance.length; i++) {
            float square = variance[i] * variance[i];
            variance[i] = square * square + Float.MIN_NORMAL;
        }
        return new Gaussian(means.row(row), variance, presences.row(row)[0]);
    }
}
