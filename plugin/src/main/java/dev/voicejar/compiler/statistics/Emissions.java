package dev.voicejar.compiler.statistics;

/** The log density of each frame of an utterance under each of a numbered set of states. */
public interface Emissions {
    int frames();

    double logDensity(int state, int frame);
}
