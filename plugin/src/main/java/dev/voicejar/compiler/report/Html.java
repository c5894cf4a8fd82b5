package dev.voicejar.compiler.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Builds markup. Text goes in only through methods that escape it. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** Appends a template, whose numbers are formatted and whose other arguments are escaped. */
    Html add(String template, Object... arguments) {
        Object[] safe = Arrays.stream(arguments)
                .map(argument -> argument instanceof Number ? argument : escape(argument.toString()))
                .toArray();
        markup.append(String.format(Locale.ROOT, template, safe));
        return this;
    }

    /** Appends what another {@code Html} built. */
    Html markup(String built) {
        markup.append(built);
        return this;
    }

    Html table(List<String> headings, List<List<String>> rows) {
        add("<table><tr>");
        headings.forEach(heading -> add("<th>%s</th>", heading));
        for (List<String> row : rows) {
            add("</tr>\n<tr>");
            row.forEach(cell -> add("<td>%s</td>", cell));
        }
        return add("</tr></table>\n");
    }

    /** Appends a list under a heading, unless it is empty. */
    Html list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            add("<h3>%s (%d)</h3><ul>\n", heading, items.size());
            items.forEach(item -> add("<li>%s</li>\n", item));
            add("</ul>\n");
        }
        return this;
    }

    @Override
    public String toString() {
        return markup.toString();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
