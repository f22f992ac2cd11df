-- An assessment that is not for everyone is set only for the sections whose row in assessment_section says so.
ALTER TABLE assessment ADD COLUMN for_everyone BOOLEAN DEFAULT TRUE NOT NULL;
ALTER TABLE assessment ADD COLUMN hints BOOLEAN DEFAULT FALSE NOT NULL;

-- The dates are null for a section that has the assessment's own.
CREATE TABLE assessment_section (
    assessment_id BIGINT NOT NULL REFERENCES assessment ON DELETE CASCADE,
    section       VARCHAR NOT NULL,
    in_audience   BOOLEAN NOT NULL,
    opens_at      BIGINT,
    due_at        BIGINT,
    closes_at     BIGINT,
    PRIMARY KEY (assessment_id, section)
);

-- Minutes that were added to an exam for one section, or for the whole class if the section is empty.
CREATE TABLE extra_time (
    assessment_id BIGINT NOT NULL REFERENCES assessment ON DELETE CASCADE,
    section       VARCHAR NOT NULL,
    minutes       INTEGER NOT NULL,
    PRIMARY KEY (assessment_id, section)
);

-- A student whose section does not alone decide whether they have an assessment, or when. The kind is KEPT (with the
-- dates and extra minutes that they had), ADMITTED (by an extension), ARRIVED (in the audience, at arrived_at) or LEFT
-- (the audience, after missing it).
CREATE TABLE audience_exception (
    assessment_id BIGINT NOT NULL REFERENCES assessment ON DELETE CASCADE,
    seat_id       BIGINT NOT NULL REFERENCES seat ON DELETE CASCADE,
    kind          VARCHAR NOT NULL,
    opens_at      BIGINT,
    due_at        BIGINT,
    closes_at     BIGINT,
    extra_minutes INTEGER,
    arrived_at    BIGINT,
    PRIMARY KEY (assessment_id, seat_id)
);
CREATE INDEX audience_exception_seat ON audience_exception (seat_id);
