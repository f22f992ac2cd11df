openapi: 3.0.3
info:
  title: Swarf
  version: "1"
  description: >-
    Draw, solve and grade machining problems. No route stores anything, or needs an account unless the
    administrator has closed practice to guests, which gives 401.
    A request body is JSON of at most 64 KB, whatever its Content-Type.

paths:
  /healthz:
    get:
      operationId: health
      summary: Whether the server is fit for work
      responses:
        "200":
          description: It is.
          content: {text/plain: {schema: {type: string}}}
        "503": {$ref: "#/components/responses/Failure"}

  /api/v1/openapi.json:
    get:
      operationId: describe
      summary: This description
      responses:
        "200":
          description: An OpenAPI 3 document.
          content: {application/json: {schema: {type: object}}}

  /api/v1/problems:
    get:
      operationId: listProblems
      summary: The problems, in learning order
      parameters:
        - name: kind
          in: query
          description: Lists only this kind. Without it, the list has every kind but `written`, which only a person can mark.
          schema: {type: string, enum: [calculation, setup, concept, program, written]}
      responses:
        "200":
          description: The problems.
          content: {application/json: {schema: {$ref: "#/components/schemas/Problems"}}}
        "422": {$ref: "#/components/responses/BadValues"}

  /api/v1/problems/{id}/instances/{seed}:
    get:
      operationId: drawInstance
      summary: The instance that a seed stands for
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {name: seed, in: path, required: true, schema: {$ref: "#/components/schemas/Seed"}}
        - {name: units, in: query, schema: {$ref: "#/components/schemas/Units"}}
      responses:
        "200":
          description: The question, without its answers.
          content: {application/json: {schema: {$ref: "#/components/schemas/Instance"}}}
        "404": {$ref: "#/components/responses/UnknownProblem"}
        "422": {$ref: "#/components/responses/BadValues"}
        "423": {$ref: "#/components/responses/Locked"}
        default: {$ref: "#/components/responses/Failure"}

  /api/v1/problems/{id}/solve:
    post:
      operationId: solve
      summary: The worked solution, for a seed or for givens of your own
      parameters: [{$ref: "#/components/parameters/id"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SolveRequest"}
            example: {givens: {t: 0.25 mm, t_c: 0.6 mm, alpha: 10 deg}}
      responses:
        "200":
          description: The answers and the steps that lead to them.
          content: {application/json: {schema: {$ref: "#/components/schemas/Solution"}}}
        "400": {$ref: "#/components/responses/BadJson"}
        "404": {$ref: "#/components/responses/UnknownProblem"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/BadValues"}
        "423": {$ref: "#/components/responses/Locked"}
        default: {$ref: "#/components/responses/Failure"}

  /api/v1/problems/{id}/grade:
    post:
      operationId: grade
      summary: Mark answers as they were typed
      parameters: [{$ref: "#/components/parameters/id"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/GradeRequest"}
            example: {givens: {t: 0.25 mm, t_c: 0.6 mm, alpha: 10 deg}, answers: {r: "0.417", k: "0.417"}}
      responses:
        "200":
          description: A verdict for every answer that the problem asks for.
          content: {application/json: {schema: {$ref: "#/components/schemas/Marks"}}}
        "400": {$ref: "#/components/responses/BadJson"}
        "404": {$ref: "#/components/responses/UnknownProblem"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/BadValues"}
        "423": {$ref: "#/components/responses/Locked"}
        default: {$ref: "#/components/responses/Failure"}

  /api/v1/models:
    get:
      operationId: listModels
      summary: All models, with their quantities and assumptions
      responses:
        "200":
          description: The models.
          content: {application/json: {schema: {$ref: "#/components/schemas/Models"}}}

  /api/v1/models/{id}/solve:
    post:
      operationId: solveModel
      summary: The worked solution of an exercise with any knowns and unknowns
      parameters: [{$ref: "#/components/parameters/model"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ModelSolveRequest"}
            example: {givens: {alpha: 12 deg, phi: 26 deg, t: 0.25 mm}, find: [t_c]}
      responses:
        "200":
          description: The answers and the steps that lead to them.
          content: {application/json: {schema: {$ref: "#/components/schemas/Solution"}}}
        "400": {$ref: "#/components/responses/BadJson"}
        "404": {$ref: "#/components/responses/Failure"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/BadValues"}
        "423": {$ref: "#/components/responses/Locked"}
        default: {$ref: "#/components/responses/Failure"}

  /api/v1/models/{id}/grade:
    post:
      operationId: gradeModel
      summary: Mark answers to such an exercise
      parameters: [{$ref: "#/components/parameters/model"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ModelGradeRequest"}
            example: {givens: {alpha: 12 deg, phi: 26 deg, t: 0.25 mm}, find: [t_c], answers: {t_c: "0.553"}}
      responses:
        "200":
          description: A verdict for every unknown.
          content: {application/json: {schema: {$ref: "#/components/schemas/Marks"}}}
        "400": {$ref: "#/components/responses/BadJson"}
        "404": {$ref: "#/components/responses/Failure"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/BadValues"}
        "423": {$ref: "#/components/responses/Locked"}
        default: {$ref: "#/components/responses/Failure"}

components:
  parameters:
    model: {name: id, in: path, required: true, schema: {type: string}, example: orthogonal-cutting}
    id: {name: id, in: path, required: true, schema: {type: string}, example: chip-ratio}

  responses:
    BadJson:
      description: The body is not one JSON value, or repeats a key. `detail` gives the line and column.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Failure"}}}
    UnknownProblem:
      description: No problem has this id. `nearest` is the id most like it.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Failure"}}}
    TooLarge:
      description: The body is larger than 64 KB.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Failure"}}}
    Locked:
      description: A running assessment has closed this problem, or has closed its laws to givens of your own.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Failure"}}}
    BadValues:
      description: A value is missing, unknown, of the wrong type or senseless, or the givens are too few or contradict each other. `fields` names those involved.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Failure"}}}
    Failure:
      description: The request was not met, and `detail` says why.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Failure"}}}

  schemas:
    Seed: {type: integer, format: int64, minimum: 0, maximum: 9007199254740991}
    Units:
      type: string
      enum: [si, us]
      description: The units of the instance and its answers. By default SI, unless the problem is set in US units only.
    Givens:
      type: object
      description: >-
        Every given by name, or with `find` any quantities. They may be in any unit that fits; a bare number is in the unit of the instance.
        They may lie outside the ranges that instances are drawn from.
      additionalProperties: {oneOf: [{type: string}, {type: number}]}
    Find:
      type: array
      items: {type: string}
      minItems: 1
      description: The names of the unknowns. It goes with `givens`.
    Assume:
      type: array
      items: {type: string}
      description: The ids of the assumptions that hold. None does unless it is listed.

    SolveRequest:
      type: object
      description: Either `seed` or `givens`, not both.
      additionalProperties: false
      properties:
        seed: {$ref: "#/components/schemas/Seed"}
        givens: {$ref: "#/components/schemas/Givens"}
        find: {$ref: "#/components/schemas/Find"}
        units: {$ref: "#/components/schemas/Units"}

    GradeRequest:
      type: object
      description: Either `seed` or `givens`, not both.
      additionalProperties: false
      properties:
        seed: {$ref: "#/components/schemas/Seed"}
        givens: {$ref: "#/components/schemas/Givens"}
        find: {$ref: "#/components/schemas/Find"}
        units: {$ref: "#/components/schemas/Units"}
        answers:
          type: object
          description: >-
            By name, as typed. A number keeps its spelling, and one that is null or left out is blank.
            A crank movement is `1 5/15`, compound moves are `21/23 - 11/33`, and gears `32/48 x 24/56`.
          additionalProperties: {oneOf: [{type: string, nullable: true}, {type: number}]}
        working:
          type: string
          maxLength: 6000
          description: A calculation's working, with one equation or remark a line. It does not change the score.
        numberFormat:
          type: string
          enum: [point, comma]
          default: point
          description: The decimal mark. It settles only strings that could be read both ways, such as `1,360`.
        unitsRequired:
          type: boolean
          default: false
          description: Whether a bare number is `unreadable` where the answer has a unit.
        significantFigures:
          type: integer
          minimum: 2
          maximum: 6
          description: How many each answer must be written with.

    ModelSolveRequest:
      type: object
      additionalProperties: false
      required: [find]
      properties:
        givens: {$ref: "#/components/schemas/Givens"}
        find: {$ref: "#/components/schemas/Find"}
        assume: {$ref: "#/components/schemas/Assume"}
        units: {$ref: "#/components/schemas/Units"}

    ModelGradeRequest:
      type: object
      additionalProperties: false
      required: [find]
      properties:
        givens: {$ref: "#/components/schemas/Givens"}
        find: {$ref: "#/components/schemas/Find"}
        assume: {$ref: "#/components/schemas/Assume"}
        units: {$ref: "#/components/schemas/Units"}
        answers: {$ref: "#/components/schemas/GradeRequest/properties/answers"}
        working: {$ref: "#/components/schemas/GradeRequest/properties/working"}
        numberFormat: {$ref: "#/components/schemas/GradeRequest/properties/numberFormat"}
        unitsRequired: {$ref: "#/components/schemas/GradeRequest/properties/unitsRequired"}
        significantFigures: {$ref: "#/components/schemas/GradeRequest/properties/significantFigures"}

    Models:
      type: object
      required: [models]
      properties:
        models:
          type: array
          items:
            type: object
            required: [id, title, topic, summary, units, quantities, assumptions]
            properties:
              id: {type: string}
              title: {type: string}
              topic: {type: string}
              summary: {type: string}
              units: {type: array, items: {$ref: "#/components/schemas/Units"}}
              quantities:
                type: array
                items:
                  type: object
                  required: [name, label, unit, note, aliases]
                  properties:
                    name: {type: string}
                    label: {type: string}
                    unit: {type: string, description: The SI unit; empty for a plain number.}
                    note: {type: string, description: "What tells it from a quantity that it could be taken for, or empty."}
                    aliases: {type: array, items: {type: string}, description: Other books' symbols and names. A request must use `name`.}
              assumptions:
                type: array
                items:
                  type: object
                  required: [id, label, question]
                  properties:
                    id: {type: string}
                    label: {type: string}
                    question: {type: string, description: Assumptions with the same question exclude each other.}

    Problems:
      type: object
      required: [problems]
      properties:
        problems:
          type: array
          items:
            type: object
            required: [id, title, topic, kind, level, units]
            properties:
              id: {type: string}
              title: {type: string}
              topic: {type: string}
              kind: {type: string, enum: [calculation, setup, concept, program, written]}
              level: {type: integer, description: "1 for one idea, 2 for several steps, 3 for an exam question."}
              units: {type: array, items: {$ref: "#/components/schemas/Units"}}

    Instance:
      type: object
      required: [id, seed, units, statement, givens, asks, figure]
      properties:
        id: {type: string}
        seed: {$ref: "#/components/schemas/Seed"}
        units: {$ref: "#/components/schemas/Units"}
        statement: {type: string, description: "Plain text, with an empty line between paragraphs. A table is a Markdown pipe table."}
        givens:
          type: object
          description: As shown. Solving from them gives the same answers as the seed.
          additionalProperties: {type: string}
        asks:
          type: array
          items:
            type: object
            required: [name, label, unit, marks]
            properties:
              name: {type: string}
              label: {type: string}
              unit: {type: string, description: The unit of a bare number; empty where there is none.}
              marks: {type: number, minimum: 0.5, maximum: 100, description: The weight of the box within the problem.}
              in:
                type: array
                items: {type: string}
                description: Present where the answer is a formula, which may use these names.
              options:
                type: array
                items: {type: string}
                description: "Present where the answer is picked: answer with an option's text, or its letter from A."
              several: {type: boolean, description: "Whether any number of options is picked, by letters such as A, C."}
        figure: {type: string, nullable: true, description: SVG that gives no answer away.}

    Solution:
      type: object
      required: [answers, steps, warnings]
      properties:
        warnings:
          type: array
          description: Givens that are far out, and empirical laws that they take beyond their range.
          items: {type: string}
        answers:
          type: object
          additionalProperties:
            type: object
            required: [unit, text]
            properties:
              value: {type: number, description: Unrounded; absent where the answer is no number.}
              unit: {type: string}
              text: {type: string, description: "As printed. Typed back, it earns full marks."}
              others:
                type: array
                items: {oneOf: [{type: number}, {type: string}]}
                description: "Only with `find`: the other physical values, if the givens allow several. `value` is the one nearest to ordinary practice. A decision's are texts."
        otherSolutions:
          type: array
          description: Each further solution with its own answers and steps. It is absent if there is only one.
          items: {$ref: "#/components/schemas/Solution"}
        steps:
          type: array
          items:
            type: object
            required: [title, why, tex]
            properties:
              title: {type: string, description: What the step finds; may be empty.}
              why: {type: string}
              tex: {type: string, description: "The formula, the numbers put in and the result; may be empty."}
              derivations:
                type: array
                description: Present where the step's formula is derived. A step that joins several laws has one for each.
                items:
                  type: object
                  required: [title, note, lines]
                  properties:
                    title: {type: string, description: The name of the relation; may be empty.}
                    note: {type: string, description: Which symbols the step writes otherwise; may be empty.}
                    lines:
                      type: array
                      items:
                        type: object
                        required: [why, tex, premise]
                        properties:
                          why: {type: string}
                          tex: {type: string, description: Empty for a line of words.}
                          premise: {type: boolean, description: "Whether the line is stated, and does not follow from those above."}

    Marks:
      type: object
      required: [score, parts]
      properties:
        score: {type: number, minimum: 0, maximum: 1, description: "The mean of the parts' credit, weighted by their marks."}
        parts:
          type: object
          additionalProperties:
            type: object
            required: [verdict, mistake, message, credit, marks]
            properties:
              verdict:
                type: string
                enum: [correct, carried, wrong, unreadable, blank, pending]
                description: >-
                  `carried` is wrong, but follows from the earlier wrong answers. `pending` occurs only for a written
                  question, whose answer a person must mark.
              mistake: {type: string, nullable: true, description: "The id of the likely slip, such as `inverted`."}
              message: {type: string, description: For the student. It never gives the answer away.}
              credit: {type: number, minimum: 0, maximum: 1}
              marks: {type: number, minimum: 0.5, maximum: 100, description: The weight of the box within the problem.}
        lines:
          type: array
          description: Present if the request has `working`, with an entry for each line that is not empty.
          items:
            type: object
            required: [line, verdict, mistake, message, tex]
            properties:
              line: {type: integer, description: "The line's number from 1, counting empty lines too."}
              verdict: {type: string, enum: [correct, carried, wrong, unreadable, remark]}
              mistake: {type: string, nullable: true, description: The id of the likely slip.}
              message: {type: string, description: For the student. It says which `=` fails.}
              tex: {type: string, description: The line as it was read; empty for a remark or an unreadable line.}

    Failure:
      type: object
      description: Problem details as in RFC 9457.
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        fields: {type: array, items: {type: string}}
        nearest: {type: string}
