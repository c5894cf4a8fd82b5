package dev.voicejar.generation;

/** Tells a performer that keeps to its plans where in the whole speech each of them falls. */
public final class Clock {
    private long samples;

    /** Returns the seconds at which each phone of the next sentence starts, and then those at which it ends. */
    public double[] next(SentencePlan plan) {
        double[] seconds = new SentenceTiming(plan, plan.phoneStarts(), samples).startSeconds();
        samples = Math.round(seconds[seconds.length - 1] * plan.model().format().sampleRate());
        return seconds;
    }
}
