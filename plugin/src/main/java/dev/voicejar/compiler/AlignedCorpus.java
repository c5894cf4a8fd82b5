package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Aligner;
import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.corpus.Problem;
import java.util.List;

/**
 * A corpus after alignment.
 *
 * @param kept the alignments that fit their text
 * @param problems those of the check and of alignment
 * @param curve see {@link Aligner.Result}
 */
record AlignedCorpus(List<Alignment> kept, List<Problem> problems, List<Float> curve) {}
