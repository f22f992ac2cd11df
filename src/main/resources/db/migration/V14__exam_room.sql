-- A message from the staff, on the course's page or, if it has an assessment, on every open copy of that exam.
-- It is for everyone if its section is null.
CREATE TABLE notice (
    id            BIGINT PRIMARY KEY,
    course_id     BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
    assessment_id BIGINT REFERENCES assessment ON DELETE CASCADE,
    section       VARCHAR,
    content       VARCHAR NOT NULL,
    posted_at     BIGINT NOT NULL,
    FOREIGN KEY (course_id, section) REFERENCES course_section (course_id, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX notice_place ON notice (course_id, assessment_id);

-- What a student must type to start an exam. The row whose section is null holds for every section that has no row.
-- An empty code means that none is asked for. It is stored as it is, because the staff must be able to show it again.
CREATE TABLE start_code (
    id            BIGINT PRIMARY KEY,
    course_id     BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
    assessment_id BIGINT NOT NULL REFERENCES assessment ON DELETE CASCADE,
    section       VARCHAR,
    code          VARCHAR NOT NULL,
    UNIQUE (assessment_id, section),
    FOREIGN KEY (course_id, section) REFERENCES course_section (course_id, name) ON DELETE CASCADE ON UPDATE CASCADE
);

-- The wrong start codes that a student has typed since the code was last changed.
CREATE TABLE start_code_failure (
    assessment_id BIGINT NOT NULL REFERENCES assessment ON DELETE CASCADE,
    seat_id       BIGINT NOT NULL REFERENCES seat ON DELETE CASCADE,
    failures      INTEGER NOT NULL,
    last_at       BIGINT NOT NULL,
    PRIMARY KEY (assessment_id, seat_id)
);

-- How many hints a student has asked for on one question of a homework.
CREATE TABLE hint_count (
    item_id BIGINT PRIMARY KEY REFERENCES item ON DELETE CASCADE,
    shown   INTEGER NOT NULL
);
