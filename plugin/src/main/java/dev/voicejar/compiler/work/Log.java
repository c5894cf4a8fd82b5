package dev.voicejar.compiler.work;

/** Where the compiler tells its user what it is doing. */
public interface Log {
    void info(String message);

    void warn(String message);
}
