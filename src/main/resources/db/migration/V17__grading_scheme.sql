-- A weighted category of a course's grade. An assessment that has not been placed goes to the one that takes its kind.
CREATE TABLE grade_category (
    id             BIGINT PRIMARY KEY,
    course_id      BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
    place          INTEGER NOT NULL,
    name           VARCHAR NOT NULL,
    weight         DOUBLE PRECISION NOT NULL,
    drop_lowest    INTEGER NOT NULL,
    equal_weight   BOOLEAN NOT NULL,
    extra_credit   BOOLEAN NOT NULL,
    takes_homework BOOLEAN NOT NULL,
    takes_exams    BOOLEAN NOT NULL
);
CREATE INDEX grade_category_course ON grade_category (course_id);

CREATE TABLE grade_placement (
    assessment_id BIGINT PRIMARY KEY REFERENCES assessment ON DELETE CASCADE,
    category_id   BIGINT REFERENCES grade_category ON DELETE SET NULL,
    extra_credit  BOOLEAN NOT NULL
);

-- The least percentage that earns a letter.
CREATE TABLE grade_letter (
    course_id BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
    letter    VARCHAR NOT NULL,
    minimum   DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (course_id, letter)
);

-- A column of the gradebook whose marks are typed or imported.
CREATE TABLE typed_column (
    id           BIGINT PRIMARY KEY,
    course_id    BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
    place        INTEGER NOT NULL,
    title        VARCHAR NOT NULL,
    out_of       DOUBLE PRECISION NOT NULL,
    released     BOOLEAN NOT NULL,
    category_id  BIGINT REFERENCES grade_category ON DELETE SET NULL,
    extra_credit BOOLEAN NOT NULL
);
CREATE INDEX typed_column_course ON typed_column (course_id);

-- The points are null for a student who is excused. A student with no mark has no row.
CREATE TABLE typed_mark (
    column_id BIGINT NOT NULL REFERENCES typed_column ON DELETE CASCADE,
    seat_id   BIGINT NOT NULL REFERENCES seat ON DELETE CASCADE,
    points    DOUBLE PRECISION,
    PRIMARY KEY (column_id, seat_id)
);
CREATE INDEX typed_mark_seat ON typed_mark (seat_id);

CREATE TABLE excusal (
    assessment_id BIGINT NOT NULL REFERENCES assessment ON DELETE CASCADE,
    seat_id       BIGINT NOT NULL REFERENCES seat ON DELETE CASCADE,
    PRIMARY KEY (assessment_id, seat_id)
);
CREATE INDEX excusal_seat ON excusal (seat_id);
