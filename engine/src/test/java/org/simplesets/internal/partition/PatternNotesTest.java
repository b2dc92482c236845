package org.simplesets.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simplesets.internal.partition.state.PatternNotes;

class PatternNotesTest {
    @Test
    void notesOutliveTheGrowthOfTheTable() {
        String points =
                IntStream.range(0, 300).mapToObj(x -> "point a " + x + " 0").collect(Collectors.joining("; "));
        Staged staged = new Staged(Staged.rules(true, 0), points);
        PatternNotes notes = new PatternNotes();
        for (int i = 0; i < 300; i += 2) {
            assertThat(notes.mark(staged.get(i))).isTrue();
            assertThat(notes.put(staged.get(i), i)).isFalse();
        }
        for (int i = 0; i < 300; i++) {
            assertThat(notes.get(staged.get(i))).isEqualTo(i % 2 == 0 ? i : PatternNotes.NONE);
        }
    }
}
