package dev.voicejar.compiler.audit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The content of {@code audit.json}. */
public final class AuditJson {
    private AuditJson() {}

    public static String of(Audit audit, Provenance provenance) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            percent(json, "equalErrorRate", audit.verifier().equalErrorRate());
            number(json, "threshold", audit.verifier().threshold());
            percent(json, "equalErrorRateAgainstVoice", audit.equalErrorRateAgainstVoice());
            percent(json, "spectralChangeEqualErrorRate", audit.changeEqualErrorRate());
            number(json, "spectralChangeThresholdDb", audit.changeThreshold());
            json.writeBooleanField("voiceIsSmoother", audit.voiceIsSmoother());
            for (Trial.Kind kind : Trial.Kind.values()) {
                summary(json, audit, kind);
            }
            json.writeNumberField("enrolledUtterances", provenance.enrolledUtterances());
            json.writeNumberField("backgroundUtterances", provenance.backgroundUtterances());
            json.writeNumberField("backgroundSpeakers", provenance.backgroundSpeakers());
            json.writeBooleanField("impostorsUnseen", provenance.impostorsUnseen());
            json.writeArrayFieldStart("trials");
            for (Trial trial : audit.trials()) {
                trial(json, trial);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** Reads the trials back, so that those of several audits can be pooled. */
    public static List<Trial> trials(String content) throws IOException {
        List<Trial> trials = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(content)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME
                    && !json.currentName().equals("trials")) {
                json.nextToken();
                json.skipChildren();
            }
            json.nextToken();
            while (json.nextToken() == JsonToken.START_OBJECT) {
                trials.add(new Trial(
                        Trial.Kind.valueOf(nextValue(json).toUpperCase(Locale.ROOT)),
                        nextValue(json),
                        nextValue(json),
                        nextValue(json),
                        Double.parseDouble(nextValue(json)),
                        Double.parseDouble(nextValue(json))));
                json.nextToken();
            }
        }
        return trials;
    }

    private static String nextValue(JsonParser json) throws IOException {
        json.nextValue();
        return json.getText();
    }

    private static void summary(JsonGenerator json, Audit audit, Trial.Kind kind) throws IOException {
        json.writeObjectFieldStart(kind.key());
        json.writeNumberField("trials", audit.trials(kind).size());
        percent(json, "accepted", audit.accepted(kind));
        percent(json, "acceptedByBoth", audit.acceptedByBoth(kind));
        number(json, "medianScore", audit.medianScore(kind));
        number(json, "medianSpectralChangeDb", audit.medianChange(kind));
        json.writeEndObject();
    }

    private static void trial(JsonGenerator json, Trial trial) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", trial.kind().key());
        json.writeStringField("claimed", trial.claimed());
        json.writeStringField("speaker", trial.speaker());
        json.writeStringField("utterance", trial.utterance());
        number(json, "score", trial.score());
        number(json, "spectralChangeDb", trial.spectralChange());
        json.writeEndObject();
    }

    private static void percent(JsonGenerator json, String name, double rate) throws IOException {
        json.writeNumberField(name + "Percent", BigDecimal.valueOf(Math.round(rate * 1e4), 2));
    }

    private static void number(JsonGenerator json, String name, double value) throws IOException {
        json.writeNumberField(name, BigDecimal.valueOf(Math.round(value * 1e4), 4));
    }
}
