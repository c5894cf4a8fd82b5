package dev.voicejar.compiler.phones;

import dev.voicejar.compiler.statistics.Moments;
import dev.voicejar.compiler.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The segments in each leaf. The detectors come from another speaker and misplace many, so after the tree has placed
 * them each moves, in rounds, to the leaf whose mean spectrum is nearest its own.
 */
final class LeafMembers {
    private static final int ROUNDS = 5;
    private static final int CHUNK = 1024;

    private final List<Stretch> speech;
    private final int leaves;
    private int[] leafOf;

    LeafMembers(List<Stretch> speech, int leaves, int[] leafOf) {
        this.speech = speech;
        this.leaves = leaves;
        this.leafOf = leafOf;
    }

    /** Moves the segments, and stops short of a round that would empty a leaf. */
    void settle(Workers workers) {
        List<Integer> chunks = IntStream.iterate(0, first -> first < leafOf.length, first -> first + CHUNK)
                .boxed()
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            List<float[]> means = means();
            int[] moved = new int[leafOf.length];
            workers.mapReduce(
                    chunks,
                    first -> speech.subList(first, Math.min(first + CHUNK, moved.length)).stream()
                            .mapToInt(stretch -> nearest(stretch, means))
                            .toArray(),
                    (first, own) -> System.arraycopy(own, 0, moved, first, own.length));
            if (Arrays.stream(moved).distinct().count() < leaves) {
                return;
            }
            leafOf = moved;
        }
    }

    /** Returns each segment's leaf, in the order given. */
    IntStream leafOfEach() {
        return Arrays.stream(leafOf);
    }

    List<List<Stretch>> byLeaf() {
        List<List<Stretch>> members =
                Stream.<List<Stretch>>generate(ArrayList::new).limit(leaves).toList();
        IntStream.range(0, leafOf.length).forEach(i -> members.get(leafOf[i]).add(speech.get(i)));
        return members;
    }

    List<float[]> means() {
        return byLeaf().stream()
                .map(members -> {
                    Moments total = new Moments(2 * Stretch.CEPSTRA);
                    members.forEach(member -> total.add(member.row()));
                    return total.estimate(0).mean();
                })
                .toList();
    }

    private static int nearest(Stretch stretch, List<float[]> means) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int leaf = 0; leaf < means.size(); leaf++) {
            double distance = SoundClasses.squaredDistance(stretch.spectrum(), means.get(leaf));
            if (distance < least) {
                least = distance;
                best = leaf;
            }
        }
        return best;
    }
}
