package org.robotaxi.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robotaxi.benchmark.Measurement.Point;
import org.w3c.dom.Document;

class ResultsTest {
    private static final String CITY = "<A & B> (synthetic)";

    @TempDir
    Path folder;

    @Test
    void figuresStandBesideTheirTargetsAndTheBaseline() throws IOException {
        Results results = new Results(folder, false);
        results.add(run("upfront-75", 525_000, 700_000));
        results.add(run("upfront-75-paper", 10_000, 1_000_000));
        results.add(run("warm-budget-up", 980, 2_000));
        results.add(run("cold-budget-up", 1_000, 2_000));
        assertThat(folder.resolve("tables.md"))
                .content(UTF_8)
                .contains("| upfront, $75,000 | 30 | 525,000 | ≥ 520,000 | 10,000 | 25.00% (missed) | ≤ 15% | 99.00% |")
                .contains("| 98.00% (missed) | ≥ 99% |", "Measured on a machine.")
                .doesNotContain("metered", "## Scale");
        assertThat(folder.resolve("results.csv"))
                .content()
                .contains("upfront-75," + CITY + ",30,525000,700000,0.25,29.5,2,,valid,a machine");
    }

    @Test
    void aPartialRunKeepsTheOtherCasesAndAFullOneDoesNot() throws IOException {
        Results first = new Results(folder, false);
        first.add(run("radii", 111, 200));
        first.add(run("detour", 122, 200));
        new Results(folder, true).add(run("detour", 133, 200));
        assertThat(folder.resolve("tables.md"))
                .content(UTF_8)
                .contains("| 111 |", "| 133 |")
                .doesNotContain("122");
        new Results(folder, false).add(run("detour", 144, 200));
        assertThat(folder.resolve("tables.md"))
                .content(UTF_8)
                .contains("| 144 |")
                .doesNotContain("111");
    }

    @Test
    void aFailedSolveMeetsNoTargetAndLeavesTheChartWellFormed() throws Exception {
        double none = Double.NaN;
        Results results = new Results(folder, false);
        results.add(new Measurement("metered-600", CITY, "", 10, none, none, 1, none, none, "FAILED", List.of()));
        results.add(run("upfront-75", 525_000, 700_000));
        assertThat(folder.resolve("tables.md"))
                .content(UTF_8)
                .contains("| 10 | n/a (missed) | ≥ 1,217,500 | n/a | n/a (missed) |", "FAILED");
        Path svg = folder.resolve("progress.svg");
        Document chart =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
        assertThat(chart.getDocumentElement().getTextContent()).contains(CITY, "metered, $600,000", "upfront, $75,000");
        assertThat(svg).content().doesNotContain("NaN");
    }

    @Test
    void anEmptyDesignIsValidButMissesItsTarget() throws IOException {
        new Results(folder, false).add(run("radii", 0, 200));
        assertThat(folder.resolve("tables.md")).content(UTF_8).contains("| 30 | 0 (missed) | 200 |");
    }

    @Test
    void onlyProgressLinesJoinTheTrace() {
        assertThat(SolveProcess.progress("   2.1 s  profit 1,200.50  bound 1,300,000.00  gap 99.908%  Pricing", 2.2))
                .contains(new Point(2.2, 1_200.5, 1_300_000));
        assertThat(SolveProcess.progress("   0.9 s  read 4 nodes, 9 links and 3 pairs", 1))
                .isEmpty();
    }

    private static Measurement run(String id, double profit, double bound) {
        List<Point> trace = List.of(new Point(1, 0, 2 * bound), new Point(2, profit, bound));
        double first = Measurement.firstProfitIn(trace);
        return new Measurement(
                id, CITY, "a machine", 30, profit, bound, 29.5, first, Double.NaN, Measurement.VALID, trace);
    }
}
