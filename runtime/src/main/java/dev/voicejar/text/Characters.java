package dev.voicejar.text;

/** Classes of characters, and the plain forms of the many ways to write each one. */
final class Characters {
    private static final String FANCY = "‘’ʼ`´“”„‐‑−–⁄";
    private static final String PLAIN = "'''''\"\"\"---–/";

    private Characters() {}

    static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0x7f && (c <= 0xa0 || Character.isSpaceChar(c) || c == 0x200b));
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** Composes accents, and makes quotes and hyphens plain. */
    static String plain(String text) {
        if (isAscii(text)) {
            return text;
        }
        char[] chars = java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFC)
                .toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int fancy = FANCY.indexOf(chars[i]);
            chars[i] = fancy < 0 ? chars[i] : PLAIN.charAt(fancy);
        }
        return new String(chars);
    }
}
