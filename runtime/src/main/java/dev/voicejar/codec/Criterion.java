package dev.voicejar.codec;

/** What a transfer vector is chosen to improve. A stream decodes alike whichever it was. */
public enum Criterion {
    /** The likelihood of the recording under the shifted states, with no regard to what is generated from them. */
    MML,
    /** The squared error between the recording and the generated trajectory. */
    MSE,
    /** The likelihood of the recording about the generated trajectory, which favours the steady parts of phones. */
    ML
}
