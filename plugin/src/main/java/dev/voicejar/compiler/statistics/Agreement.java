package dev.voicejar.compiler.statistics;

/** Compares a synthesised quantity with the recorded one, by Pearson's correlation and the root mean square error. */
public final class Agreement {
    private final String name;
    private double count;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumYy;
    private double sumXy;

    public Agreement(String name) {
        this.name = name;
    }

    public void add(double recorded, double synthesised) {
        count++;
        sumX += recorded;
        sumY += synthesised;
        sumXx += recorded * recorded;
        sumYy += synthesised * synthesised;
        sumXy += recorded * synthesised;
    }

    public String name() {
        return name;
    }

    /** Returns NaN if either does not vary. */
    public double correlation() {
        double spreads = recordedScatter() * synthesisedScatter();
        return spreads > 0 ? (sumXy - sumX * sumY / count) / Math.sqrt(spreads) : Double.NaN;
    }

    /** Returns the sum of the recorded values' squared distances from their mean. */
    public double recordedScatter() {
        return sumXx - sumX * sumX / count;
    }

    public double synthesisedScatter() {
        return sumYy - sumY * sumY / count;
    }

    public double error() {
        return Math.sqrt(Math.max(0, sumXx - 2 * sumXy + sumYy) / count);
    }
}
