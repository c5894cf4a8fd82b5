package dev.voicejar.speech;

import java.util.List;

/**
 * The face that goes with a speech, worked out when it is asked for. Times count from the start of the whole speech, so
 * the tracks of a stream's chunks, joined, equal the track of the whole. Only voices implement this, and later releases
 * may add methods.
 */
public interface Face {
    /** Returns the mouth shapes that start in this speech, in order. Over a whole speech they leave no gap. */
    List<Viseme> visemes();

    /** Returns ARKit's 28 blendshapes of the jaw, mouth and tongue, from 0 to 1, at 1 to 1,000 frames a second. */
    FaceTrack blendshapes(double framesPerSecond);

    /** Whether the voice has learned motion from its corpus. */
    boolean hasMotion();

    /**
     * Returns the motion in the corpus's own channels and units, at the corpus's own frame rate.
     *
     * @throws VoiceException if the voice has none
     */
    FaceTrack motion();

    /** Returns the motion as {@link #motion()} does, at 1 to 1,000 frames a second. */
    FaceTrack motion(double framesPerSecond);

    /** Returns a take as Live Link Face writes it: 61 channels, at 60 frames a second. */
    String toLiveLinkCsv();

    /** Returns a glTF 2.0 file: lips whose morph targets are the {@link #blendshapes}, animated at this rate. */
    String toGltf(double framesPerSecond);

    /** Returns a web page, whole in itself, on which the face moves in time with the bytes of this WAV file. */
    String toHtml(byte[] wav);

    /** Returns the mouth cues as Rhubarb Lip Sync writes them, for the sound file of this name. */
    default String toRhubarbJson(String soundFile) {
        return MouthCues.json(visemes(), soundFile);
    }
}
