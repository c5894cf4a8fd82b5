package dev.voicejar.recognition;

import dev.voicejar.dsp.Lanes;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.Network;

/** A {@link Network} that classifies each {@link Filterbank} frame from the frames around it. */
public record FrameClassifier(Network network) {
    private static final int[] OFFSETS = {-8, -5, -3, -1, 0, 1, 3, 5, 8};

    public static final int INPUTS = OFFSETS.length * Filterbank.BANDS;

    /** Frames go through the network this many at a time, so that a long recording needs little memory. */
    private static final int BLOCK_FRAMES = 256;

    public FrameClassifier {
        AcousticModel.expect("inputs to the recogniser", INPUTS, network.inputs());
    }

    /** Returns a frame and its neighbours, band after band. */
    public static float[] inputs(float[][] bands, int frame) {
        float[] inputs = new float[INPUTS];
        int at = 0;
        for (float[] band : bands) {
            for (int offset : OFFSETS) {
                inputs[at++] = band[Math.max(0, Math.min(frame + offset, band.length - 1))];
            }
        }
        return inputs;
    }

    /** Returns {@code [output][frame]}, before any softmax or logistic function. */
    public float[][] apply(float[][] bands) {
        float[][] byFrame = new float[bands[0].length][];
        for (int first = 0; first < byFrame.length; first += BLOCK_FRAMES) {
            float[][] block = new float[Math.min(BLOCK_FRAMES, byFrame.length - first)][];
            for (int t = 0; t < block.length; t++) {
                block[t] = inputs(bands, first + t);
            }
            System.arraycopy(network.apply(block), 0, byFrame, first, block.length);
        }
        float[][] outputs = new float[network.outputs()][byFrame.length];
        Lanes.transpose(byFrame, outputs);
        return outputs;
    }
}
