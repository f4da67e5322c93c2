# Question words.
who.question                pronoun      who[interrogative s3 lean=_] ; whom[interrogative acc] cost=0/1
who.question                possessive   whose[interrogative]
what_else.question          pronoun      what else[interrogative s3]
what.question               pronoun      what[interrogative s3|p3 lean=_] ; what on earth[interrogative s3] cost=0/never ; what the hell[interrogative s3] cost=0/never ; what in the world[interrogative s3] cost=0/never ; what the heck[interrogative s3] cost=0/never
which.question              pronominal   which:either[interrogative] cost=1/0 ; which one[interrogative]
whatever.thing              pronoun      whatever[free_relative s3] ; everything[free_relative acc] cost=12/0 ; all[free_relative acc] tags=DET|PRON cost=1.5/never ; anything[free_relative acc] cost=5/never
whoever.person              pronoun      whoever[free_relative s3]
which.determiner            determiner   what[interrogative] ; which[interrogative]
how_many.determiner         determiner   how many[interrogative pl] ; how much[interrogative uncountable]
how_much.amount             pronoun      how much[interrogative s3 acc] ; how much[interrogative s3 nom] cost=6/0 ; how many[interrogative p3]
where.question              adverb       where:place[interrogative] tags=ADV|SCONJ|PRON ; where on earth:place[interrogative] cost=0/never ; where the hell:place[interrogative] cost=0/never
when.question               adverb       when:time[interrogative] tags=ADV|SCONJ
why.question                adverb       why:sentence[interrogative] tags=ADV|SCONJ
how.question                adverb       how:manner[interrogative mark=unmarked|adj] tags=ADV|SCONJ ; how on earth:manner[interrogative] cost=0/never ; how the hell:manner[interrogative] cost=0/never
how.degree                  adverb       how:degree[interrogative] tags=ADV|SCONJ
how_long.question           adverb       how long:time[interrogative]
how_long.question           pronoun      how long[interrogative acc] cost=1/0
how_often.question          adverb       how often:frequency[interrogative]
how_old.question            pronoun      how old[interrogative acc] cost=-2/0
tag.question                tag          right cost=1/0
tag.question                tag          is he cost=0/never ; is n't he cost=0/never ; is she cost=0/never ; is n't she cost=0/never ; is it cost=0/never ; is n't it cost=0/never ; is there cost=0/never ; is n't there cost=0/never ; are you cost=0/never ; are n't you cost=0/never
tag.question                tag          are we cost=0/never ; are n't we cost=0/never ; are they cost=0/never ; are n't they cost=0/never ; are there cost=0/never ; are n't there cost=0/never ; was he cost=0/never ; was n't he cost=0/never ; was she cost=0/never ; was n't she cost=0/never
tag.question                tag          was it cost=0/never ; was n't it cost=0/never ; was there cost=0/never ; was n't there cost=0/never ; was I cost=0/never ; was n't I cost=0/never ; were you cost=0/never ; were n't you cost=0/never ; were we cost=0/never ; were n't we cost=0/never
tag.question                tag          were they cost=0/never ; were n't they cost=0/never ; do I cost=0/never ; do n't I cost=0/never ; do you cost=0/never ; do n't you cost=0/never ; do we cost=0/never ; do n't we cost=0/never ; do they cost=0/never ; do n't they cost=0/never
tag.question                tag          does he cost=0/never ; does n't he cost=0/never ; does she cost=0/never ; does n't she cost=0/never ; does it cost=0/never ; does n't it cost=0/never ; did I cost=0/never ; did n't I cost=0/never ; did you cost=0/never ; did n't you cost=0/never
tag.question                tag          did he cost=0/never ; did n't he cost=0/never ; did she cost=0/never ; did n't she cost=0/never ; did it cost=0/never ; did n't it cost=0/never ; did we cost=0/never ; did n't we cost=0/never ; did they cost=0/never ; did n't they cost=0/never
tag.question                tag          have I cost=0/never ; have n't I cost=0/never ; have you cost=0/never ; have n't you cost=0/never ; have we cost=0/never ; have n't we cost=0/never ; have they cost=0/never ; have n't they cost=0/never ; has he cost=0/never ; has n't he cost=0/never
tag.question                tag          has she cost=0/never ; has n't she cost=0/never ; has it cost=0/never ; has n't it cost=0/never ; will you cost=0/never ; will n't you cost=0/never ; will he cost=0/never ; will n't he cost=0/never ; will she cost=0/never ; will n't she cost=0/never
tag.question                tag          will it cost=0/never ; will n't it cost=0/never ; will we cost=0/never ; will n't we cost=0/never ; will they cost=0/never ; will n't they cost=0/never ; would you cost=0/never ; would n't you cost=0/never ; would he cost=0/never ; would n't he cost=0/never
tag.question                tag          would she cost=0/never ; would n't she cost=0/never ; would it cost=0/never ; would n't it cost=0/never ; can you cost=0/never ; can n't you cost=0/never ; can he cost=0/never ; can n't he cost=0/never ; can she cost=0/never ; can n't she cost=0/never
tag.question                tag          can we cost=0/never ; can n't we cost=0/never ; could you cost=0/never ; could n't you cost=0/never ; could he cost=0/never ; could n't he cost=0/never ; should I cost=0/never ; should n't I cost=0/never ; should you cost=0/never ; should n't you cost=0/never
tag.question                tag          should we cost=0/never ; should n't we cost=0/never ; are n't I cost=0/never ; am I cost=0/never ; shall we cost=0/never ; is that so cost=0/never
tag.question                tag          do n't you think cost=0/never
what_time.question          adverb       what time:time[interrogative] cost=1/0 ; at what time:time[interrogative]
how_far.question            adverb       how far:place[interrogative]
how_long.since              adverb       how long:time[interrogative] cost=never/0 ; since when:time[interrogative]
what_a.exclaimed            determiner   what a[sg] cost=1/0
how.exclaimed               formula      how (theme:clause) cost=3/0
what_about.ask              formula      what about (theme:np) ; how about (theme:np)
how_about.suggest           formula      how about (theme:ing|np) cost=-0.1/0 ; what about (theme:ing)
why_not.suggest             formula      why not (theme:inf|np)
how_come.why                formula      how come (theme:clause)
tag.isnt_it                 tag          isn't it cost=never/0
tag.arent_you               tag          aren't you cost=never/0
tag.dont_you                tag          don't you cost=never/0
tag.are_you                 tag          are you cost=never/0
tag.do_you                  tag          do you cost=never/0
who_else.question           pronoun      who else[interrogative s3]
what_if.suppose             formula      what if (theme:clause)
