package dev.voicejar.speech;

/** A shape of the mouth, and when it is held. Times count from the start of the whole speech. */
public record Viseme(Shape shape, double startSeconds, double endSeconds) {
    /** The fifteen visemes of MPEG-4, by the names that avatars commonly give them. */
    public enum Shape {
        /** At rest. */
        SIL,
        /** Closed lips: p, b, m. */
        PP,
        /** The lower lip on the teeth: f, v. */
        FF,
        /** The tongue between the teeth: th. */
        TH,
        /** t, d. */
        DD,
        /** k, g, ng, h. */
        KK,
        /** ch, j, sh. */
        CH,
        /** s, z. */
        SS,
        /** n, l. */
        NN,
        /** r. */
        RR,
        /** Open vowels. */
        AA,
        /** Mid vowels. */
        E,
        /** Close vowels, and y. */
        IH,
        /** Rounded vowels. */
        OH,
        /** Close rounded vowels, and w. */
        OU
    }
}
