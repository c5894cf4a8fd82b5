package dev.voicejar.recognition;

import dev.voicejar.dsp.Lanes;
import java.util.Arrays;

/**
 * A perceptron over the {@link Filterbank} frames around each frame, with rectified hidden layers. Frames are lanes.
 *
 * @param layers each {@code [output][input]}, with the bias as a last input
 */
public record Perceptron(float[][][] layers) {
    private static final int[] OFFSETS = {-8, -5, -3, -1, 0, 1, 3, 5, 8};

    public static final int INPUTS = OFFSETS.length * Filterbank.BANDS;
    public static final int LANES = 256;

    public Perceptron {
        int inputs = INPUTS;
        for (float[][] layer : layers) {
            for (float[] row : layer) {
                if (row.length != inputs + 1) {
                    throw new IllegalArgumentException("the layers of the network do not fit each other");
                }
            }
            inputs = layer.length;
        }
    }

    public int outputs() {
        return layers.length == 0 ? 0 : layers[layers.length - 1].length;
    }

    /** Returns room for the inputs and for each layer's outputs, each followed by a row of ones. */
    public float[][][] newActivations() {
        float[][][] activations = new float[layers.length + 1][][];
        for (int l = 0; l <= layers.length; l++) {
            int units = l == 0 ? INPUTS : layers[l - 1].length;
            activations[l] = new float[units + 1][LANES];
            Arrays.fill(activations[l][units], 1);
        }
        return activations;
    }

    /** Puts a frame and its neighbours in one lane of the inputs. */
    public static void gather(float[][] bands, int frame, float[][] inputs, int lane) {
        int row = 0;
        for (float[] band : bands) {
            for (int offset : OFFSETS) {
                inputs[row++][lane] = band[Math.max(0, Math.min(frame + offset, band.length - 1))];
            }
        }
    }

    /** Fills each layer's activations from those before it. */
    public void forward(float[][][] activations, int lanes) {
        for (int l = 0; l < layers.length; l++) {
            Lanes.transform(activations[l + 1], layers[l], activations[l], lanes);
            for (int unit = 0; l + 1 < layers.length && unit < layers[l].length; unit++) {
                rectify(activations[l + 1][unit], lanes);
            }
        }
    }

    /** Returns {@code [output][frame]}, before any softmax or logistic function. */
    public float[][] apply(float[][] bands) {
        int frames = bands[0].length;
        float[][] outputs = new float[outputs()][frames];
        float[][][] activations = newActivations();
        for (int first = 0; first < frames; first += LANES) {
            int lanes = Math.min(LANES, frames - first);
            for (int lane = 0; lane < lanes; lane++) {
                gather(bands, first + lane, activations[0], lane);
            }
            forward(activations, lanes);
            for (int output = 0; output < outputs.length; output++) {
                System.arraycopy(activations[layers.length][output], 0, outputs[output], first, lanes);
            }
        }
        return outputs;
    }

    private static void rectify(float[] values, int lanes) {
        for (int i = 0; i < lanes; i++) {
            values[i] = 0.5f * (values[i] + Math.abs(values[i]));
        }
    }
}
