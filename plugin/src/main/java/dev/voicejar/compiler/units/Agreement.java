package dev.voicejar.compiler.units;

/** Compares a synthesised quantity with the recorded one, by Pearson's correlation and the root mean square error. */
public final class Agreement {
    private final String name;
    private double count;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumYy;
    private double sumXy;

    Agreement(String name) {
        this.name = name;
    }

    void add(double recorded, double synthesised) {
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
        double spreads = (count * sumXx - sumX * sumX) * (count * sumYy - sumY * sumY);
        return spreads > 0 ? (count * sumXy - sumX * sumY) / Math.sqrt(spreads) : Double.NaN;
    }

    public double error() {
        return Math.sqrt(Math.max(0, sumXx - 2 * sumXy + sumYy) / count);
    }
}
