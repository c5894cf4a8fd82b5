package app;

import dev.voicejar.Voice;

public final class App {
    public static void main(String[] args) {
        System.out.println(Voice.load("dev.voicejar.it:dora").coordinates());
    }
}
