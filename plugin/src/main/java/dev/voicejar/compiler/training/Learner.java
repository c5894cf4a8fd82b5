package dev.voicejar.compiler.training;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.GlobalVariance;
import dev.voicejar.model.StreamKind;
import java.util.List;
import java.util.Map;

/** What has made a model's basic streams, by growing trees or by adapting them, and can make more in the same way. */
public interface Learner {
    /** Returns the clips with their states where learning last put them. */
    List<Alignment> alignments();

    /** Returns the frames that the model learns to predict: each speaker's, moved to the average speaker. */
    Features targets();

    /**
     * Learns other frames, or other streams, of some of the clips, keeping their states where they are. The model has no
     * global variances.
     */
    AcousticModel fit(Features frames, List<Alignment> clips);

    /** Returns the global variances that a model of the targets should have, as measured on these clips. */
    Map<StreamKind, GlobalVariance> variances(AcousticModel model, List<Alignment> clips);
}
