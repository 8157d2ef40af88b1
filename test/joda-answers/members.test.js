import { testRecordedAnswers } from "./ask.js";

testRecordedAnswers("joda-members.tsv.gz", (member) => /[A-Z]\w+/.exec(member)[0]);
