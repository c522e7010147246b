package org.robotaxi.export;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/** Builds a page. Whatever is given as text stays text. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    static String escape(String text) {
        return Pen.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Never for a user's text. */
    Html markup(String markup) {
        page.append(markup).append('\n');
        return this;
    }

    /** @param tag may be followed by attributes */
    Html text(String tag, String text) {
        return markup("<" + tag + ">" + escape(text) + "</" + tag.split(" ", -1)[0] + ">");
    }

    Html list(List<String> items) {
        markup("<ul>");
        items.forEach(item -> text("li", item));
        return markup("</ul>");
    }

    Html table(String caption, List<String> heads, List<List<String>> rows) {
        text("h3", caption).markup("<div class=\"table\"><table><thead><tr>");
        heads.forEach(head -> text("th scope=\"col\"", head));
        markup("</tr></thead><tbody>");
        for (List<String> row : rows) {
            markup(row.stream()
                    .map(cell -> "<td>" + escape(cell) + "</td>")
                    .collect(Collectors.joining("", "<tr>", "</tr>")));
        }
        return markup("</tbody></table></div>");
    }

    Html image(byte[] png, String description) {
        return markup("<figure><img alt=\"" + escape(description) + "\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png) + "\"></figure>");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
