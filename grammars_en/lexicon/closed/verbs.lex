# Be and have, and modals that stand alone.
be.state                    verb         be (theme attribute:np|adj|pp|that|wh|to+inf|unmarked) ; be (-:it attribute:adj|np theme:to+inf|that|for+to|wh)
be.exist                    verb         be (theme) cost=3/0
there_be.exist              verb         be (-:there theme:pivot)
have.possess                verb         have (agent theme)
have_got.possess            lone_modal   've got[person=!s3 leaning] {present} (agent theme) cost=-3/3 ; have got[person=!s3] {present} (agent theme) cost=-3/3 ; has got[s3] {present} (agent theme) cost=-3/3 ; 's got[s3 leaning] {present} (agent theme) cost=-3/3 ; 've[person=!s3 leaning] {present} (agent theme) cost=1/never
be_necessary.need           verb         be necessary (-:it theme:to+inf|that goal:for?) ; take (-:it goal:io? theme)
come_from.recently          verb         have just managed (agent theme:to+inf) cost=never/5
can.alone                   lone_modal   can {present} ; could {past} ; could {conditional} ; may {present} cost=0/2 ; might {conditional} cost=0/2
must.alone                  lone_modal   must {present} ; should {conditional}
do.alone                    lone_modal   do[person=!s3] {present} ; does[s3] {present} ; did {past} ; will {future} ; would {conditional} ; have[person=!s3] {past} cost=0/3 ; has[s3] {past} cost=0/3 ; to[form=to aux=main needs_do left] tags=PART|ADP cost=3/never ; used to {past progressive} tags=FIN|AUX|PAST cost=3/never
here_is.present             formula      here is (theme:np|wh) ; here are (theme:np) ; here 's (theme:np|wh) ; this is (theme:np|wh) cost=12/0.5 ; that 's (theme:wh) cost=12/0 ; here 're (theme:np) cost=0/never
cannot.message              formula      cannot (theme:inf) ; unable (theme:to+inf) ; could not (theme:inf) ; can't (theme:inf) ; couldn't (theme:inf)
please.order                formula      please (theme:inf) cost=-1/0
no.answer                   formula      no
failed.message              formula      failed (theme:to+inf) tags=FIN|PAST|ADJ
failed.message              formula      failed (theme:pivot) {software} tags=FIN|PAST|ADJ cost=0/never
error.message               formula      error (theme:ing) {software} cost=-3/0 ; error while (theme:ing) {software} cost=-1/-2 ; error when (theme:ing) {software} cost=-1/0 ; error on (theme:ing) {software} ; error in (theme:ing) {software} cost=-0.5/2
so_does.too                 formula      so do (theme:np) cost=1/0 ; so does (theme:np) cost=1/0 ; so did (theme:np) cost=1/0 ; so am (theme:np) cost=1/0 ; so is (theme:np) cost=1/0 ; so are (theme:np) cost=1/0 ; so was (theme:np) cost=1/0 ; so were (theme:np) cost=1/0 ; so have (theme:np) cost=1/0 ; so has (theme:np) cost=1/0 ; so can (theme:np) cost=1/0 ; so will (theme:np) cost=1/0 ; so would (theme:np) cost=1/0
nor_does.either             formula      neither do (theme:np) ; neither does (theme:np) ; neither did (theme:np) ; neither am (theme:np) ; neither is (theme:np) ; neither are (theme:np) ; neither was (theme:np) ; neither were (theme:np) ; neither have (theme:np) ; neither has (theme:np) ; neither can (theme:np) ; neither will (theme:np) ; neither would (theme:np)
nor_does.either             formula      nor do (theme:np) ; nor does (theme:np) ; nor did (theme:np) ; nor am (theme:np) ; nor is (theme:np) ; nor are (theme:np) ; nor was (theme:np) ; nor were (theme:np) ; nor have (theme:np) ; nor has (theme:np) ; nor can (theme:np) ; nor will (theme:np) ; nor would (theme:np)
make.cause_to               verb         make (agent goal theme:inf) cost=never/0
have_done.cause             verb         have (agent goal theme:caused) cost=1.5/0 ; get (agent goal theme:caused) cost=0.5/0
get_done.undergo            verb         get (agent theme:caused) cost=1.5/0
almost_do.narrowly          verb         come close (agent theme:to) cost=never/0
have_to.obliged             verb         have (agent theme:to+inf) cost=2/0
be_in_process.doing         verb         be in the middle (agent theme:of) cost=never/0
