package dev.voicejar.analysis;

/**
 * The periods that each frame might have. They do not depend on the speaker's range, so a recording is analysed once
 * whatever else is in the corpus.
 *
 * @param logF0 {@code [candidate][frame]}, of hertz
 * @param strength {@code [candidate][frame]}: the normalised correlation at that period, or 0 for no candidate
 * @param levelDecibels the level of the band that holds the first harmonics, relative to full scale
 */
public record PitchCandidates(float[][] logF0, float[][] strength, float[] levelDecibels) {
    static final int COUNT = 6;

    public int frames() {
        return levelDecibels.length;
    }
}
