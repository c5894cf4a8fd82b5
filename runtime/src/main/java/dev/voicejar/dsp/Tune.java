package dev.voicejar.dsp;

public final class Tune {
    private Tune() {}

    public static double d(String k, double v) {
        String s = System.getProperty(k);
        return s == null ? v : Double.parseDouble(s);
    }

    public static float f(String k, double v) {
        return (float) d(k, v);
    }

    public static int i(String k, int v) {
        return (int) d(k, v);
    }
}
