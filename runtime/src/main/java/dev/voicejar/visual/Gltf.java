package dev.voicejar.visual;

import dev.voicejar.speech.FaceTrack;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * Writes blendshapes as glTF 2.0. A weights animation needs a mesh, so the file has the {@link Puppet}'s lips, in
 * metres, with a morph target named after each blendshape.
 */
final class Gltf {
    private static final float METRES = 0.07f;
    private static final int LIP_POINTS = Puppet.POINTS - Puppet.FIRST_LIP;
    /** The band between the lips' outer and inner edges: three points a triangle, each as a letter from a. */
    private static final String TRIANGLES =
            "amb bmn bnc cno cod doe eop epf fpq fqg gqh hqr hri irs isj jsk kst ktl ltm lma".replace(" ", "");

    private final ByteBuffer data;
    private final List<String> views = new ArrayList<>();
    private final List<String> accessors = new ArrayList<>();

    private Gltf(int floats) {
        data = ByteBuffer.allocate(Float.BYTES * floats).order(ByteOrder.LITTLE_ENDIAN);
    }

    static String of(FaceTrack track) {
        int shapes = Puppet.MOVES.length;
        return new Gltf((shapes + 1) * (3 * LIP_POINTS + track.frames()) + TRIANGLES.length()).write(track, shapes);
    }

    private String write(FaceTrack track, int shapes) {
        List<String> targets = new ArrayList<>();
        for (float[] move : Puppet.MOVES) {
            targets.add(lips(move));
        }
        String primitive = "{\"attributes\":" + lips(Puppet.pose(new float[0])) + ",\"indices\":" + accessors.size()
                + ",\"material\":0,\"targets\":" + targets + "}";
        for (char corner : TRIANGLES.toCharArray()) {
            data.putInt(corner - 'a');
        }
        describe(TRIANGLES.length(), 1, ",\"target\":34963", "5125");
        String animation = track.frames() == 0 ? "" : animation(track, shapes);
        return "{\"asset\":{\"version\":\"2.0\",\"generator\":\"VoiceJar\"},\"scene\":0,\"scenes\":[{\"nodes\":[0]}],\n"
                + "\"nodes\":[{\"name\":\"Face\",\"mesh\":0}],\n\"materials\":[{\"doubleSided\":true,"
                + "\"pbrMetallicRoughness\":{\"baseColorFactor\":[0.6,0.15,0.15,1],\"metallicFactor\":0}}],\n"
                + "\"meshes\":[{\"name\":\"Face\",\"primitives\":[" + primitive + "],\"extras\":{\"targetNames\":[\""
                + String.join("\",\"", track.channels()) + "\"]}}],\n" + animation + "\"accessors\":" + accessors
                + ",\n\"bufferViews\":" + views + ",\n\"buffers\":[{\"byteLength\":" + data.capacity()
                + ",\"uri\":\"data:application/octet-stream;base64,"
                + Base64.getEncoder().encodeToString(data.array()) + "\"}]}\n";
    }

    private String animation(FaceTrack track, int shapes) {
        float[] seconds = new float[track.frames()];
        float[] weights = new float[shapes * seconds.length];
        for (int t = 0; t < seconds.length; t++) {
            seconds[t] = (float) track.seconds(t);
            System.arraycopy(track.frame(t), 0, weights, shapes * t, shapes);
        }
        return "\"animations\":[{\"name\":\"Speech\",\"channels\":[{\"sampler\":0,\"target\":{\"node\":0,\"path\":"
                + "\"weights\"}}],\"samplers\":[{\"input\":" + floats(seconds, 1, "") + ",\"output\":"
                + floats(weights, 1, "") + "}]}],\n";
    }

    /** In glTF, y runs up. */
    private String lips(float[] points) {
        float[] lips = Arrays.copyOfRange(points, 3 * Puppet.FIRST_LIP, points.length);
        for (int i = 0; i < lips.length; i++) {
            lips[i] *= i % 3 == 1 ? -METRES : METRES;
        }
        return "{\"POSITION\":" + floats(lips, 3, ",\"target\":34962") + "}";
    }

    /** Adds values with their exact bounds, and returns the number of their accessor. */
    private int floats(float[] values, int width, String target) {
        String[] least = new String[width];
        String[] most = new String[width];
        for (int d = 0; d < width; d++) {
            float low = values[d];
            float high = low;
            for (int i = d; i < values.length; i += width) {
                low = Math.min(low, values[i]);
                high = Math.max(high, values[i]);
            }
            least[d] = new BigDecimal(low).toString();
            most[d] = new BigDecimal(high).toString();
        }
        for (float value : values) {
            data.putFloat(value);
        }
        return describe(
                values.length,
                width,
                target,
                "5126,\"min\":" + Arrays.toString(least) + ",\"max\":" + Arrays.toString(most));
    }

    /** Describes the numbers that were last put. */
    private int describe(int count, int width, String target, String componentType) {
        int bytes = Float.BYTES * count;
        accessors.add("{\"bufferView\":" + views.size() + ",\"count\":" + count / width + ",\"type\":\""
                + (width == 1 ? "SCALAR" : "VEC3") + "\",\"componentType\":" + componentType + "}");
        views.add("{\"buffer\":0,\"byteOffset\":" + (data.position() - bytes) + ",\"byteLength\":" + bytes + target
                + "}");
        return views.size() - 1;
    }
}
