-- A course's calendar. Days are written as 2027-01-31, and are days in the course's time zone.
CREATE TABLE term (
    course_id BIGINT PRIMARY KEY REFERENCES course ON DELETE CASCADE,
    first_day VARCHAR NOT NULL
);

-- Days without teaching. Both ends belong to the break.
CREATE TABLE term_break (
    course_id BIGINT NOT NULL REFERENCES term ON DELETE CASCADE,
    first_day VARCHAR NOT NULL,
    last_day  VARCHAR NOT NULL,
    name      VARCHAR NOT NULL,
    PRIMARY KEY (course_id, first_day)
);
