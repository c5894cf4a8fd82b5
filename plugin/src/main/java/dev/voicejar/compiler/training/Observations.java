package dev.voicejar.compiler.training;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.compiler.statistics.Moments;
import dev.voicejar.compiler.statistics.Standardiser;
import dev.voicejar.compiler.work.Workers;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.DeltaWindows;
import dev.voicejar.model.Forest;
import dev.voicejar.model.GlobalVariance;
import dev.voicejar.model.StreamKind;
import dev.voicejar.model.StreamModel;
import dev.voicejar.model.TiedGaussians;
import dev.voicejar.model.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Every stream of a clip with its deltas, standardised for its speaker. Training works in these units throughout. */
final class Observations {
    private final Features features;
    private final Map<String, List<Standardiser>> speakers = new TreeMap<>();

    Observations(Features features, List<Alignment> alignments, Workers workers) {
        this.features = features;
        Map<String, List<Moments>> totals = new TreeMap<>();
        workers.mapReduce(
                alignments,
                alignment -> raw(alignment.clip()).stream().map(Moments::of).toList(),
                (alignment, own) -> totals.merge(alignment.clip().speaker(), own, (sums, more) -> {
                    IntStream.range(0, sums.size()).forEach(s -> sums.get(s).add(more.get(s)));
                    return sums;
                }));
        totals.forEach((speaker, sums) ->
                speakers.put(speaker, sums.stream().map(Standardiser::of).toList()));
    }

    /** Returns a track for each {@link StreamKind}. */
    List<Track> of(Clip clip) {
        List<Track> tracks = raw(clip);
        List<Standardiser> own = Objects.requireNonNull(speakers.get(clip.speaker()));
        IntStream.range(0, tracks.size()).forEach(s -> own.get(s).apply(tracks.get(s)));
        return tracks;
    }

    /** Returns the model whose forests, one for each {@link Slot}, are these in the average speaker's own units. */
    AcousticModel toModel(List<Forest> forests) {
        List<StreamModel> streams = new ArrayList<>();
        for (StreamKind kind : StreamKind.values()) {
            Standardiser units = Standardiser.average(speakers.values().stream()
                    .map(own -> own.get(kind.ordinal()))
                    .toList());
            List<Forest> states = IntStream.range(0, AcousticModel.STATES)
                    .mapToObj(state -> convert(forests.get(Slot.of(kind, state).index()), units))
                    .toList();
            streams.add(new StreamModel(states, GlobalVariance.none(kind.width(features.format()))));
        }
        return new AcousticModel(features.format(), forests.get(Slot.DURATIONS.index()), streams);
    }

    private static Forest convert(Forest forest, Standardiser units) {
        return new Forest(forest.trees().stream()
                .map(tied -> new TiedGaussians(
                        tied.tree(), tied.leaves().stream().map(units::undo).toList()))
                .toList());
    }

    private List<Track> raw(Clip clip) {
        return features.of(clip).tracks().stream()
                .map(track -> DeltaWindows.observe(track, 1))
                .toList();
    }
}
