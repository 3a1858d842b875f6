package org.anserlin.internal.export.excel;

import java.util.ArrayList;
import java.util.List;

/**
 * One element of the built-in template's XML, found by plain search, since an XML parser takes longer to start than
 * the workbook does to write. No element there lies within one of its own name.
 *
 * @param attributes each with a space before it
 */
record XmlTag(String attributes, String content) {
    static List<XmlTag> all(String xml, String name) {
        List<XmlTag> found = new ArrayList<>();
        String opening = "<" + name;
        String closing = "</" + name + ">";
        for (int start = xml.indexOf(opening); start >= 0; start = xml.indexOf(opening, start + 1)) {
            int afterName = start + opening.length();
            int end = xml.indexOf('>', afterName);
            if (Character.isLetter(xml.charAt(afterName))) {
                continue;
            }
            found.add(
                    xml.charAt(end - 1) == '/'
                            ? new XmlTag(xml.substring(afterName, end - 1), "")
                            : new XmlTag(
                                    xml.substring(afterName, end), xml.substring(end + 1, xml.indexOf(closing, end))));
        }
        return found;
    }

    /** An empty one if there is none. */
    static XmlTag first(String xml, String name) {
        List<XmlTag> found = all(xml, name);
        return found.isEmpty() ? new XmlTag("", "") : found.get(0);
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** Empty if there is none. */
    String get(String attribute) {
        String opening = " " + attribute + "=\"";
        int start = attributes.indexOf(opening) + opening.length();
        return start < opening.length() ? "" : attributes.substring(start, attributes.indexOf('"', start));
    }

    /** The content, with its references resolved. */
    String text() {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int start = content.indexOf('&'); start >= 0; start = content.indexOf('&', done)) {
            text.append(content, done, start);
            done = content.indexOf(';', start) + 1;
            String reference = content.substring(start + 1, done - 1);
            text.appendCodePoint(
                    switch (reference) {
                        case "amp" -> '&';
                        case "lt" -> '<';
                        case "gt" -> '>';
                        default -> Integer.parseInt(reference.substring(1));
                    });
        }
        return text.append(content, done, content.length()).toString();
    }
}
