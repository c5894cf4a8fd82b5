package dev.voicejar.generation;

import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.Acoustics;
import dev.voicejar.model.Gaussian;
import dev.voicejar.model.StreamModel;
import dev.voicejar.model.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Generates every stream for phones whose state durations are known. */
public final class Trajectories {
    private Trajectories() {}

    /**
     * Returns the most likely frames, with their global variance restored.
     *
     * @param stateFrames the frames in each state of each phone, one phone after another; not all zero
     */
    public static Acoustics generate(AcousticModel model, byte[][] contexts, int[] stateFrames) {
        int total = 0;
        for (int frames : stateFrames) {
            total += frames;
        }
        List<Track> tracks = new ArrayList<>();
        Gaussian[] frames = new Gaussian[total];
        for (StreamModel stream : model.streams()) {
            int start = 0;
            for (int i = 0; i < stateFrames.length; i++) {
                Gaussian state = stream.states().get(i % AcousticModel.STATES).of(contexts[i / AcousticModel.STATES]);
                Arrays.fill(frames, start, start + stateFrames[i], state);
                start += stateFrames[i];
            }
            Track track = TrajectorySolver.solve(frames);
            stream.globalVariance().restore(track);
            tracks.add(track);
        }
        return new Acoustics(tracks);
    }
}
