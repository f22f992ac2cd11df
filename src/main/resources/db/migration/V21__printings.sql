ALTER TABLE paper ADD COLUMN answer_sheet BOOLEAN DEFAULT FALSE NOT NULL;

-- A printing that a later one has replaced, with what its papers said. The present printing has no row: its number is the
-- next one, and its rules and heading are the exam's own.
CREATE TABLE earlier_printing (
    assessment_id  BIGINT NOT NULL REFERENCES assessment ON DELETE CASCADE,
    serial         INTEGER NOT NULL,
    units          VARCHAR NOT NULL,
    units_required BOOLEAN NOT NULL,
    figures        INTEGER NOT NULL,
    method_marks   INTEGER NOT NULL,
    minutes        INTEGER NOT NULL,
    instructions   VARCHAR NOT NULL,
    institution    VARCHAR NOT NULL,
    course_line    VARCHAR NOT NULL,
    date_line      VARCHAR NOT NULL,
    page_size      VARCHAR NOT NULL,
    formula_sheet  BOOLEAN NOT NULL,
    answer_sheet   BOOLEAN NOT NULL,
    seed           BIGINT,
    PRIMARY KEY (assessment_id, serial)
);
ALTER TABLE paper_version ADD COLUMN printing INTEGER DEFAULT 1 NOT NULL;

-- Whether it was made with a name on it. That stays true when the student is erased, and its seat becomes null.
ALTER TABLE paper_version ADD COLUMN named BOOLEAN DEFAULT FALSE NOT NULL;
UPDATE paper_version SET named = TRUE WHERE seat_id IS NOT NULL;

-- A question that was removed from the exam, and that papers of an earlier printing still have.
ALTER TABLE question ADD COLUMN retired BOOLEAN DEFAULT FALSE NOT NULL;

-- A question is omitted if it was dropped before its paper was made, so that no copy of the paper has it.
-- It was left out if it was dropped later, and the paper was then downloaded.
ALTER TABLE paper_item ADD COLUMN omitted BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE paper_item ADD COLUMN left_out BOOLEAN DEFAULT FALSE NOT NULL;

-- Where things stand on a page, as compressed JSON in Base64. Pages that are laid out alike share a row.
CREATE TABLE page_shape (
    assessment_id BIGINT NOT NULL REFERENCES assessment ON DELETE CASCADE,
    digest        VARCHAR NOT NULL,
    content       VARCHAR NOT NULL,
    PRIMARY KEY (assessment_id, digest)
);

-- One form in which a paper was downloaded. It has a line for each page: the text of its QR code, and the digest of its shape.
CREATE TABLE paper_download (
    paper_version_id BIGINT NOT NULL REFERENCES paper_version ON DELETE CASCADE,
    serial           INTEGER NOT NULL,
    pages            VARCHAR NOT NULL,
    PRIMARY KEY (paper_version_id, serial)
);
