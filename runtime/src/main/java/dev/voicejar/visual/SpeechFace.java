package dev.voicejar.visual;

import dev.voicejar.model.MotionSpace;
import dev.voicejar.speech.Face;
import dev.voicejar.speech.FaceTrack;
import dev.voicejar.speech.Viseme;
import dev.voicejar.speech.VoiceException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The face from one time up to another.
 *
 * @param sentences in order; they cover that time
 */
public record SpeechFace(
        @Nullable MotionSpace space, List<SentenceFace> sentences, double fromSeconds, double toSeconds)
        implements Face {
    private static final int LIVE_LINK_FRAMES_PER_SECOND = 60;

    /** Joins the faces of a stream's chunks onto the face of an empty speech of the same voice. */
    public static SpeechFace join(Face empty, List<Face> chunks) {
        List<SentenceFace> sentences = new ArrayList<>();
        SpeechFace last = (SpeechFace) empty;
        for (Face chunk : chunks) {
            last = (SpeechFace) chunk;
            for (SentenceFace sentence : last.sentences) {
                if (sentences.isEmpty() || sentences.get(sentences.size() - 1).endSeconds() < sentence.endSeconds()) {
                    sentences.add(sentence);
                }
            }
        }
        return new SpeechFace(last.space, sentences, 0, last.toSeconds);
    }

    @Override
    public List<Viseme> visemes() {
        List<Viseme> visemes = new ArrayList<>();
        for (SentenceFace sentence : sentences) {
            for (Viseme viseme : sentence.visemes()) {
                if (viseme.startSeconds() >= fromSeconds && viseme.startSeconds() < toSeconds) {
                    visemes.add(viseme);
                }
            }
        }
        return List.copyOf(visemes);
    }

    @Override
    public FaceTrack blendshapes(double framesPerSecond) {
        return new FaceTrack(
                "time",
                Blendshapes.MOUTH,
                framesPerSecond,
                firstFrame(framesPerSecond),
                sample(framesPerSecond, Blendshapes.MOUTH));
    }

    @Override
    public boolean hasMotion() {
        return space != null;
    }

    @Override
    public FaceTrack motion() {
        return motion(learned().framesPerSecond());
    }

    @Override
    public FaceTrack motion(double framesPerSecond) {
        MotionSpace own = learned();
        return new FaceTrack(
                own.timeColumn(),
                own.channels(),
                framesPerSecond,
                firstFrame(framesPerSecond),
                sample(framesPerSecond, null));
    }

    @Override
    public String toLiveLinkCsv() {
        List<String> columns = new ArrayList<>(List.of("BlendShapeCount"));
        columns.addAll(Blendshapes.liveLink());
        float[][] frames = sample(LIVE_LINK_FRAMES_PER_SECOND, columns);
        for (float[] frame : frames) {
            frame[0] = columns.size() - 1;
        }
        return new FaceTrack(
                        "Timecode",
                        columns,
                        LIVE_LINK_FRAMES_PER_SECOND,
                        firstFrame(LIVE_LINK_FRAMES_PER_SECOND),
                        frames)
                .toCsv();
    }

    @Override
    public String toGltf(double framesPerSecond) {
        return Gltf.of(blendshapes(framesPerSecond));
    }

    @Override
    public String toHtml(byte[] wav) {
        return TalkingFace.page(TalkingFace.figure(wav, "", this));
    }

    /** Returns the learned channels or, by these names, the blendshapes, of which any that were learned prevail. */
    private float[][] sample(double framesPerSecond, @Nullable List<String> blendshapes) {
        if (!(framesPerSecond >= 1 && framesPerSecond <= 1000)) {
            throw new IllegalArgumentException("the frame rate must be from 1 to 1000, not " + framesPerSecond);
        }
        List<float[]> frames = new ArrayList<>();
        long frame = firstFrame(framesPerSecond);
        for (SentenceFace sentence : sentences) {
            List<Viseme> visemes = blendshapes == null ? List.of() : sentence.visemes();
            for (; frame < framesBefore(Math.min(toSeconds, sentence.endSeconds()), framesPerSecond); frame++) {
                double seconds = frame / framesPerSecond;
                float[] own = space == null ? new float[0] : sentence.channels(space, seconds);
                if (blendshapes == null) {
                    frames.add(own);
                    continue;
                }
                float[] weights = new float[blendshapes.size()];
                Blendshapes.copy(Blendshapes.MOUTH, sentence.blendshapes(visemes, seconds), blendshapes, weights);
                Blendshapes.copy(space == null ? List.of() : space.channels(), own, blendshapes, weights);
                frames.add(weights);
            }
        }
        return frames.toArray(new float[0][]);
    }

    private long firstFrame(double framesPerSecond) {
        return framesBefore(fromSeconds, framesPerSecond);
    }

    private static long framesBefore(double seconds, double framesPerSecond) {
        return (long) Math.ceil(seconds * framesPerSecond - 1e-9);
    }

    private MotionSpace learned() {
        if (space == null) {
            throw new VoiceException(
                    VoiceException.Reason.MISSING_FEATURE,
                    "This voice has learned no motion. Use its blendshapes, or build it from a corpus with motion.");
        }
        return space;
    }
}
