-- A section of a course. Other tables name it, so that a student's section can be shown without a join.
CREATE TABLE course_section (
    course_id BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
    name      VARCHAR NOT NULL,
    PRIMARY KEY (course_id, name)
);

-- The section is empty for a student who is in none, and the family name is empty unless someone has given it.
-- Extra time goes on past an exam's closing time if past_closing is set.
ALTER TABLE seat ADD COLUMN section VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE seat ADD COLUMN family_name VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE seat ADD COLUMN past_closing BOOLEAN DEFAULT FALSE NOT NULL;

-- The sections to which an assistant is limited. One who has no row here sees the whole class.
CREATE TABLE assistant_section (
    seat_id BIGINT NOT NULL REFERENCES seat ON DELETE CASCADE,
    section VARCHAR NOT NULL,
    PRIMARY KEY (seat_id, section)
);

ALTER TABLE course ADD COLUMN archived BOOLEAN DEFAULT FALSE NOT NULL;

-- A seat is a student's or a member of staff's for good, so that work and previews never mix. Someone who changes
-- between the two has a seat for each. The earlier one is removed and has no account until they change back.
CREATE TABLE earlier_seat (
    seat_id         BIGINT PRIMARY KEY REFERENCES seat ON DELETE CASCADE,
    current_seat_id BIGINT NOT NULL UNIQUE REFERENCES seat ON DELETE CASCADE
);

-- An account that has lost the instructor's role in a course. Only an administrator may reset its password.
CREATE TABLE former_instructor (
    account_id BIGINT PRIMARY KEY REFERENCES account ON DELETE CASCADE
);
