package org.robotaxi.input.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.robotaxi.model.ImportReport;

/** Gathers an {@link ImportReport} while a city is read. Counts of the same thing add up, and zeros are not listed. */
public final class ImportLog {
    private final List<ImportReport.Entry> entries = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public void kept(String topic, long count, String what) {
        add(topic, ImportReport.Fate.KEPT, count, what);
    }

    public void assumed(String topic, long count, String what) {
        add(topic, ImportReport.Fate.ASSUMED, count, what);
    }

    public void leftOut(String topic, long count, String what) {
        add(topic, ImportReport.Fate.LEFT_OUT, count, what);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** The entries by topic, in the order that topics came up, and then by fate. */
    public ImportReport report() {
        List<String> topics =
                entries.stream().map(ImportReport.Entry::topic).distinct().toList();
        List<ImportReport.Entry> sorted = new ArrayList<>(entries);
        sorted.sort(Comparator.comparingInt((ImportReport.Entry entry) -> topics.indexOf(entry.topic()))
                .thenComparing(ImportReport.Entry::fate));
        return new ImportReport(sorted, List.copyOf(warnings));
    }

    /** The first few of some ids, for a warning. */
    public static String examples(Collection<String> ids) {
        List<String> first = ids.stream().limit(5).map(InputFile::shorten).toList();
        return String.join(", ", first) + (ids.size() > first.size() ? ", ..." : "");
    }

    private void add(String topic, ImportReport.Fate fate, long count, String what) {
        if (count == 0) {
            return;
        }
        for (int i = 0; i < entries.size(); i++) {
            ImportReport.Entry entry = entries.get(i);
            if (entry.fate() == fate
                    && entry.what().equals(what)
                    && entry.topic().equals(topic)) {
                entries.set(i, new ImportReport.Entry(topic, fate, entry.count() + count, what));
                return;
            }
        }
        entries.add(new ImportReport.Entry(topic, fate, count, what));
    }
}
