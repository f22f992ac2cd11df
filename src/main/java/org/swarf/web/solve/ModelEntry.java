package org.swarf.web.solve;

import java.util.List;
import org.swarf.problem.Model;
import org.swarf.problem.Topic;

/**
 * A model as lists show it.
 *
 * @param link its form, which opens with the search that found it
 * @param open false while an exam or a homework has closed it
 * @param matches the quantities by which a search found it
 */
public record ModelEntry(Model model, Topic topic, String link, boolean open, List<QuantityView> matches) {
    public String title() {
        return model.heading().title();
    }
}
