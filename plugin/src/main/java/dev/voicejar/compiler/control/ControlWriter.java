package dev.voicejar.compiler.control;

import dev.voicejar.control.ControlModel;
import dev.voicejar.control.ControlSpace;
import dev.voicejar.control.Regime;
import dev.voicejar.format.ByteTable;
import dev.voicejar.format.ControlFormat;
import dev.voicejar.format.ModelFormat;
import dev.voicejar.format.SectionWriter;
import dev.voicejar.model.DecisionTree;
import dev.voicejar.model.Gaussian;
import dev.voicejar.model.Question;
import dev.voicejar.speech.Control;
import java.util.ArrayList;
import java.util.List;

/** Writes the section that {@link ControlFormat} describes and reads. */
public final class ControlWriter {
    private ControlWriter() {}

    public static byte[] write(ControlModel model) {
        ControlSpace space = model.space();
        SectionWriter out = new SectionWriter().putInt(space.controls().size());
        for (Control control : space.controls()) {
            out.putString(control.name()).putFloats(new float[] {control.least(), control.usual(), control.greatest()});
        }
        for (float[][] map : List.of(space.toControls(), space.fromFace(), space.toFace(), space.toMouth())) {
            out.putInt(map.length);
            for (float[] row : map) {
                out.putFloats(row);
            }
        }
        out.putBytes(ModelFormat.write(model.trees()));
        out.putInt(model.dependency().classes().size());
        for (DecisionTree tree : model.dependency().classes()) {
            out.putInt(tree.questions().size());
            for (Question question : tree.questions()) {
                out.putInt(question.feature()).putBytes(question.values().toByteArray());
            }
            out.putInts(tree.yes()).putInts(tree.no());
        }
        out.putInt(model.dependency().regimes().size());
        for (Regime regime : model.dependency().regimes()) {
            write(out, regime, space.axes());
        }
        return out.putInt(model.byEm() ? 1 : 0)
                .putFloat(model.loudest())
                .putFloat(model.sharpest())
                .toBytes();
    }

    private static void write(SectionWriter out, Regime regime, int axes) {
        out.putFloats(regime.weights());
        for (Gaussian component : regime.components()) {
            out.putFloats(component.mean()).putFloats(component.variance());
        }
        for (int column = 0; column <= axes && regime.size() > 0; column++) {
            List<float[]> rows = new ArrayList<>();
            for (float[][] matrix : regime.matrices()) {
                rows.add(matrix[column]);
            }
            ByteTable.write(out, rows);
        }
    }
}
