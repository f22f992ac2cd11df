package org.swarf.web.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;

class QuantitySearchTest {
    private static final String MODEL = """
            title: A sample cut
            summary: A few quantities whose symbols clash.
            quantities:
              t:     {label: uncut chip thickness, unit: mm, usual: 0.1..0.5, aliases: [t_1, t_0, depth of cut]}
              t_c:   {label: chip thickness, unit: mm, usual: 0.6..1.5, aliases: [t_2]}
              r:     {label: chip ratio}
              T:     {label: tool life, unit: min, usual: 10..60}
              alpha: {label: rake angle, unit: deg, usual: 5..20, aliases: [gamma, gamma_o]}
              gamma: {label: shear strain, usual: 2..4}
              phi:   {label: shear angle, unit: deg, usual: 15..35}
              mu:    {label: coefficient of friction, usual: 0.4..1}
              V:     {label: cutting speed, unit: m/min, usual: 20..200}
            laws:
              - use: chip-ratio
            """;

    private static QuantitySearch search;

    @BeforeAll
    static void readTheModel(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("samples")).resolve("sample-cut.model.yaml"), MODEL);
        search = QuantitySearch.of(
                Fixtures.BANK.plus(folder).findModel("sample-cut").orElseThrow());
    }

    private static String found(String query) {
        return search.find(query).stream().map(match -> match.quantity().name()).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t1 | t
            t_1 | t
            t₁ | t
            $t_{1}$ | t
            T1 | t
            to | t
            t1 = 0.25 mm | t
            tc | t_c
            t | t T
            T | T t
            γ | gamma alpha
            gamma | gamma alpha
            γ₀ | alpha
            \\varphi | phi
            ϕ | phi
            Φ | phi
            ø | phi
            µ | mu
            Chip Thickness | t_c t
            the depth of cut | t
            friction coefficient | mu
            cutting velocity | V
            shear an | phi
            shaer angle | phi
            alp | alpha
            torque | ''
            = | ''
            """)
    void aQuantityIsFoundHoweverItIsWritten(String query, String names) {
        assertThat(found(query)).isEqualTo(names);
    }

    @Test
    void aMatchNamesTheOtherBooksSymbolThatFits() {
        assertThat(search.find("γ")).extracting(QuantitySearch.Match::alias).containsExactly("", "gamma");
    }
}
