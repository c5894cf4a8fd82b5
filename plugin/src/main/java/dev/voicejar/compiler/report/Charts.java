package dev.voicejar.compiler.report;

import dev.voicejar.compiler.prompts.DiphoneCoverage;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The report's plots, as inline SVG. */
final class Charts {
    private static final int CURVE_WIDTH = 440;
    private static final int CURVE_HEIGHT = 150;
    private static final int MARGIN = 52;
    private static final int CELL = 22;
    private static final int BAR_HEIGHT = 110;

    private Charts() {}

    static void curve(Html page, String caption, List<Float> values) {
        double low = values.stream().mapToDouble(Float::doubleValue).min().orElse(0);
        double high = values.stream().mapToDouble(Float::doubleValue).max().orElse(0);
        page.add("<figure><figcaption>%s</figcaption>", caption);
        page.add(
                "<svg class=\"curve\" role=\"img\" viewBox=\"0 -12 %d %d\">",
                CURVE_WIDTH + MARGIN + 12, CURVE_HEIGHT + 36);
        page.add("<text x=\"0\" y=\"4\">%.2f</text><text x=\"0\" y=\"%d\">%.2f</text>", high, CURVE_HEIGHT + 4, low);
        Html points = new Html();
        for (int i = 0; i < values.size(); i++) {
            double x = MARGIN + (double) CURVE_WIDTH * i / Math.max(1, values.size() - 1);
            double y = CURVE_HEIGHT * (high - values.get(i)) / Math.max(high - low, 1e-6);
            points.add("%.1f,%.1f ", x, y);
            page.add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\"><title>%.3f</title></circle>", x, y, values.get(i));
            page.add("<text class=\"middle\" x=\"%.1f\" y=\"%d\">%d</text>", x, CURVE_HEIGHT + 20, i + 1);
        }
        page.add("<polyline points=\"%s\"/></svg></figure>\n", points);
    }

    static void phones(Html page, DiphoneCoverage coverage) {
        List<Integer> order = IntStream.range(1, coverage.phones().size())
                .boxed()
                .sorted(Comparator.comparingInt(phone -> -coverage.count(phone)))
                .toList();
        double most = Math.max(1, coverage.count(order.get(0)));
        page.add("<svg class=\"phones\" role=\"img\" viewBox=\"0 -14 %d %d\">", CELL * order.size(), BAR_HEIGHT + 32);
        for (int i = 0; i < order.size(); i++) {
            int count = coverage.count(order.get(i));
            double top = BAR_HEIGHT * (1 - count / most);
            int middle = CELL * i + CELL / 2;
            page.add(
                    "<rect x=\"%d\" y=\"%.1f\" width=\"%d\" height=\"%.1f\"/>",
                    CELL * i + 2, top, CELL - 4, BAR_HEIGHT - top);
            page.add("<text class=\"middle tiny\" x=\"%d\" y=\"%.1f\">%d</text>", middle, top - 3, count);
            page.add(
                    "<text class=\"middle\" x=\"%d\" y=\"%d\">%s</text>",
                    middle, BAR_HEIGHT + 13, name(coverage, order.get(i)));
        }
        page.add("</svg>\n");
    }

    static void diphones(Html page, DiphoneCoverage coverage) {
        int phones = coverage.phones().size();
        page.add(
                "<svg class=\"diphones\" role=\"img\" viewBox=\"-30 -20 %d %d\">",
                CELL * phones + 30, CELL * phones + 20);
        for (int left = 0; left < phones; left++) {
            page.add("<text x=\"-28\" y=\"%d\">%s</text>", CELL * left + 15, name(coverage, left));
            page.add(
                    "<text class=\"middle\" x=\"%d\" y=\"-6\">%s</text>", CELL * left + CELL / 2, name(coverage, left));
            for (int right = 0; right < phones; right++) {
                int count = coverage.count(left, right);
                double opacity = count == 0 ? 0.03 : Math.min(1, 0.2 + 0.17 * StrictMath.log(count));
                page.add(
                        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"",
                        CELL * right, CELL * left, CELL - 1, CELL - 1);
                page.add(
                        " opacity=\"%.2f\"><title>%s %s: %d</title></rect>",
                        opacity, name(coverage, left), name(coverage, right), count);
            }
        }
        page.add("</svg>\n");
    }

    private static String name(DiphoneCoverage coverage, int phone) {
        return coverage.phones().get(phone).name();
    }
}
