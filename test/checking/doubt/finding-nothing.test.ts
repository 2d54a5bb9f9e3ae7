import { inspect } from "node:util";
import { Children, Column, Nested, reference, Rest, RowMapper, RowOf } from "cucumber-rows";
import { column, messagesOf, mismatchOf, outcomeOf, thrownBy } from "../../support/helpers";

const rows = (...texts: string[]) => texts.map((text) => text.split(","));

describe("where every column may be missing", () => {
  class UserRow {
    @Column() name!: string;
    @Column() status!: number;
    @Column() nickname!: string;
  }
  class LooseRow {
    @Column({ optional: true }) name?: string;
    @Column({ optional: true }) status?: number;
    @Column({ optional: true }) nickname?: string;
  }

  describe.each([
    ["by missingColumns", new RowMapper(UserRow, { missingColumns: "omit" })],
    ["since each is optional", new RowMapper(LooseRow)],
  ])("%s", (name, users: RowMapper<any>) => {
    // A class that makes each column optional has said that a row may have none of them.
    const errors =
      name === "by missingColumns" ? [{ error: "Unauthorized" }, { error: "Unauthorized", status: 401 }] : [];
    test.each([{ user: { name: "Ada" } }, { status: 200, user: { name: "Ada" } }, ...errors])(
      "an exclusion does not pass on %j",
      (actual) => {
        expect(messagesOf(() => users.assertExcludes(actual, rows("Name", "Ada")))).toEqual([
          expect.stringContaining("no actual row has this property"),
        ]);
      },
    );

    test("an exclusion passes on rows that only leave the column out", () => {
      for (const actual of [
        users.toModels(rows("Name", "Bo")),
        { name: "Bo" },
        { id: 1, name: "Bo", status: 1 },
      ])
        expect(outcomeOf(() => users.assertExcludes(actual, rows("Nickname", "B")))).toBe("pass");
    });
  });

  test("a read that finds nothing is still no pass", () => {
    class TypoRow {
      @Column() name!: string;
      @Column({ type: Number, read: (row) => row.totl }) total!: number;
    }
    const typos = new RowMapper(TypoRow, { missingColumns: "omit" });
    expect(outcomeOf(() => typos.assertExcludes({ name: "a", total: 5 }, rows("Total", "5")))).toBe("doubt");
  });
});

describe("an empty cell for a value that is there", () => {
  const cityBy = (path: string) => {
    class CityRow {
      @Column({ type: String, path }) city!: string;
    }
    return new RowMapper(CityRow);
  };

  test.each([
    ["address.city", { address_city: "Oslo" }],
    ["address.city", { address: null, "Address City": "Oslo" }],
    ["address.city", { "address.city": "Oslo" }],
    ["addressCity", { address: { city: "Oslo" } }],
    ["addressCity", { addressCity: undefined, address_city: "Oslo" }],
    ["city", { data: { attributes: { city: "Oslo" } } }],
    ["city", new Headers({ "ci-ty": "Oslo" })],
    ["kind", { "@kind": "Oslo" }],
  ])("at %s in %j names a path that finds it", (path, row) => {
    const { message } = mismatchOf(() => cityBy(path).assertMatches(row, rows("City", "")));
    const advised = JSON.parse(/Did you mean (".*?[^\\]")\?/.exec(message)![1]);
    cityBy(advised).assertMatches(row, rows("City", "Oslo"));
  });

  test.each<[string, unknown]>([
    [
      "a library's Map",
      new (class {
        get() {}
        has() {}
        values() {}
        entries() {
          return new Map([["city", "Oslo"]]).entries();
        }
      })(),
    ],
    ["names and values", [["city", "Oslo"]]],
    ["JSON in bytes", Buffer.from('{"city":"Oslo"}')],
    ["a promise", Promise.resolve({ city: "Oslo" })],
  ])("does not pass inside %s", (_, address) => {
    expect(cityBy("address.city").compare({ address }, rows("City", "")).ok).toBe(false);
  });

  test("nor on a Map that is one row, or on an object that iterates over its properties", () => {
    const iterable = {
      city: "Oslo",
      *[Symbol.iterator]() {
        yield ["city", "Oslo"];
      },
    };
    for (const row of [new Map([["city", "Oslo"]]), iterable])
      expect(outcomeOf(() => cityBy("city").assertContains(row, rows("City", "")))).toBe("mismatch");
    cityBy("city").assertMatches(iterable, rows("City", "Oslo"));
  });

  test("nor for a reference whose foreign key is there", () => {
    class StaffRow {
      @Column() id!: number;
      @Column({ type: reference("id"), optional: true }) boss: unknown;
    }
    const staff = new RowMapper(StaffRow);
    expect([2, null].map((boss_id) => staff.compare({ id: 1, boss_id }, rows("Id,Boss", "1,")).ok)).toEqual([
      false,
      true,
    ]);
  });

  test("passes with the read that the message advises, where it is another value", () => {
    const [row, table] = [{ owner: { email: "x" } }, rows("City", "[absent]")];
    expect(mismatchOf(() => cityBy("ownerEmail").assertMatches(row, table)).message).toContain(
      'read: (row) => row["ownerEmail"]',
    );
    class DraftRow {
      @Column({ type: String, read: (row) => row["ownerEmail"] }) city!: string;
    }
    new RowMapper(DraftRow).assertMatches(row, table);
    cityBy("fileSize").assertMatches({ file: new Set([1]) }, table);
  });

  test("passes where the value is another column's, or another object's", () => {
    class PlaceRow {
      @Column() city!: string;
    }
    class PersonRow {
      @Column() name!: string;
      @Column({ optional: true }) city?: string;
      @Column({ optional: true }) homeCity?: string;
      @Nested(PlaceRow) home!: PlaceRow;
    }
    const person = { name: "Ada", home: { city: "Oslo" }, employer: { city: "Rome" } };
    expect(new RowMapper(PersonRow).compare(person, rows("Name,City,homeCity", "Ada,,")).ok).toBe(true);
  });
});

describe("headers, a query and a form", () => {
  class ReplyRow {
    @Rest(String) headers!: Record<string, string>;
  }
  class QueryRow {
    @Column() size!: string;
    @Column({ optional: true }) sort?: string;
  }

  test("are read under @Rest", () => {
    const replies = new RowMapper(ReplyRow, { layout: "vertical" });
    const reply = { headers: new Headers({ "X-Token": "t" }) };
    replies.assertMatches(reply, rows("X-Token,t", "Cookie,[absent]", "no header,"));
    expect(outcomeOf(() => replies.assertMatches(reply, rows("X-Token,[absent]")))).toBe("mismatch");
    expect(outcomeOf(() => replies.assertExcludes(reply, rows("X-Token,t")))).toBe("mismatch");
    expect(outcomeOf(() => replies.assertMatches(reply.headers, rows("X-Token,[absent]")))).toBe("mismatch");
  });

  test("are one row, whose values are its entries and not its class's members", () => {
    const form = new FormData();
    form.append("size", "20");
    for (const query of [new URLSearchParams("size=20"), form])
      expect(new RowMapper(QueryRow).compare(query, rows("Size,Sort", "20,")).ok).toBe(true);
  });
});

describe("an iterator that is spent gives its rows again", () => {
  class NameRow {
    @Column() name!: string;
  }
  const names = new RowMapper(NameRow);
  const once = () => [{ name: "Ada" }].values();

  test("to a retry", async () => {
    const iterator = once();
    await expect(
      names.assertEventually(() => iterator, rows("Name", "Ada"), {
        mode: "excludes",
        timeout: 20,
        interval: 1,
      }),
    ).rejects.toThrow("should not be there");
  });

  test("to a second check, as children too", () => {
    class TeamRow {
      @Children(NameRow, { prefix: "" }) members!: NameRow[];
    }
    for (const [mapper, actual] of [
      [names, once()],
      [new RowMapper(TeamRow), { members: once() }],
    ] as const) {
      mapper.assertContains(actual, rows("Name", "Ada"));
      expect(outcomeOf(() => mapper.assertExcludes(actual, rows("Name", "Ada")))).toBe("mismatch");
    }
  });
});

test("a path may quote a name that has a dot", () => {
  class Pod {}
  class PodRow extends RowOf(Pod) {
    @Column({ type: String, path: 'meta.labels["app.kind"]' }) kind!: string;
    @Column({ type: String, path: "['a.b'][0].c" }) other!: string;
  }
  const pods = new RowMapper(PodRow);
  const [table, pod] = [
    rows("Kind,Other", "web,x"),
    { meta: { labels: { "app.kind": "web" } }, "a.b": [{ c: "x" }] },
  ];
  expect([{ ...pods.toModel(table) }, pods.toPatch(table), pods.apply({}, table)]).toEqual([pod, pod, pod]);
  pods.assertMatches(pod, table);
  for (const path of ['a["__proto__"].b', 'a["b].c', 'a[""]']) {
    class BadRow {
      @Column({ type: String, path }) value!: string;
    }
    expect(() => new RowMapper(BadRow)).toThrow('The option "path"');
  }
});

test("a promise is not taken for a value that is not null", () => {
  const { difference } = column(String, { expressions: [] });
  expect(difference("[not null]", Promise.resolve(null))).toContain("is a promise. Await it");
});

test("a dotted header under @Rest does not step into text", () => {
  class NoteRow {
    @Rest(String) fields!: Record<string, string>;
  }
  const [notes, table] = [
    new RowMapper(NoteRow, { layout: "horizontal" }),
    rows("title.length,title", ",Bo"),
  ];
  expect(notes.compare(notes.toModels(table), table).ok).toBe(true);
});

test("JSON text is not printed where it may have a secret in it", () => {
  class LoginRow {
    @Column() name!: string;
    @Column({ secret: true }) password!: string;
  }
  class SiteRow {
    @Children(LoginRow, { prefix: "" }) logins!: LoginRow[];
  }
  const login = { name: "a", password: "tr0ub4dor" };
  const errors = [
    thrownBy(() =>
      new RowMapper(SiteRow).assertMatches({ logins: JSON.stringify([login]) }, rows("Name", "a")),
    ),
    thrownBy(() => new RowMapper(LoginRow).assertMatches(JSON.stringify(login) as any, rows("Name", "a"))),
    thrownBy(() => new RowMapper(LoginRow).assertMatches(new Map(Object.entries(login)), rows("Name", "a"))),
  ];
  expect(inspect(errors, { showHidden: true, depth: null })).not.toContain(login.password);
});
