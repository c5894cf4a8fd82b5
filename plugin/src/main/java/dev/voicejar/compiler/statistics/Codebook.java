package dev.voicejar.compiler.statistics;

import java.util.List;

/**
 * Points gathered round their nearest centroids. {@link Clustering} makes one.
 *
 * @param cellOf the place of each point's centroid; every centroid has a point
 * @param distortion the weighted mean of the squared distance from a point to its centroid
 */
public record Codebook(List<float[]> centroids, int[] cellOf, double distortion) {
    public int size() {
        return centroids.size();
    }
}
