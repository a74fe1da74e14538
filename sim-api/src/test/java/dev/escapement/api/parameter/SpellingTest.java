package dev.escapement.api.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "servrs|Did you mean servers?",
                "SERVICE|Did you mean service?",
                "ta|Did you mean at?",
                "tellers|Choose from at, servers, service."
            })
    void aNearMissGetsASuggestionAndAnythingElseTheList(String written, String hint) {
        assertEquals(hint, Spelling.hint(written, List.of("at", "servers", "service")));
    }
}
