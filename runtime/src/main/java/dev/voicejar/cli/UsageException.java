package dev.voicejar.cli;

/** Says that the command line, or a file that it names, is at fault. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
