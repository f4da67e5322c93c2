# Be and have, and modals that stand alone.
be.state                    verb         être (theme attribute:np|adj|pp|que|wh|de+inf|unmarked) ; être (-:il attribute:adj|np|bare theme:de+inf|que|que+subj)
be.exist                    verb         être (theme) cost=3/0
there_be.exist              verb         avoir:y (-:il theme) ; exister (-:il theme) cost=0/1
have.possess                verb         avoir (agent theme) ; disposer (agent theme:de) ; posséder (agent theme) cost=1/0
have_got.possess            verb         avoir (agent theme) cost=12/0
be_necessary.need           verb         falloir (-:il theme:inf|que+subj|np goal:dat?)
come_from.recently          verb         venir:être (agent theme:de+inf) ; venir juste:être (agent theme:de+inf) cost=-1/never ; venir tout juste:être (agent theme:de+inf) cost=-1/never
can.alone                   verb         pouvoir (agent) cost=2/0 ; pouvoir:le (agent) cost=0/0
must.alone                  verb         devoir (agent) cost=3/0
do.alone                    verb         faire:le (agent) cost=3/0
here_is.present             formula      voici (theme:np|wh) tags=FIN|ADP|ADV ; voilà (theme:np|wh) tags=FIN|ADP|ADV
cannot.message              formula      impossible (theme:de+inf)
please.order                formula      veuillez:polite (theme:inf) tags=FIN cost=-2/0
no.answer                   formula      non
failed.message              formula      échec (theme:de+action) {software} cost=0/1.5 ; impossible (theme:de+inf) cost=1/-3
error.message               formula      erreur lors (theme:de+action) {software} ; erreur en (theme:gerund) {software} cost=0/3 ; erreur (theme:de+action) {software} cost=1/never
error.message               formula      erreur pendant la (theme:action) cost=0/never ; erreur pendant le (theme:action) cost=0/never ; erreur durant la (theme:action) cost=0/never ; erreur durant le (theme:action) cost=0/never ; erreur à la (theme:action) cost=0/never ; erreur à le (theme:action) cost=0/never
so_does.too                 formula      de même pour (theme:np) cost=never/0
nor_does.either             formula      pas plus que (theme:np) cost=never/0
make.cause_to               verb         faire[causative] (agent goal:dat theme:inf) cost=0.8/0
have_done.cause             verb         faire[causative] (agent goal theme:caused) cost=0.5/0
get_done.undergo            verb         faire:se_dative[causative] (agent theme:caused) cost=0/0
almost_do.narrowly          verb         faillir (agent theme:inf)
have_to.obliged             verb         avoir (agent theme:à+inf) cost=1/0.5 ; avoir besoin (agent theme:de+inf) cost=never/0
be_in_process.doing         verb         être en train (agent theme:de+inf) cost=-3/0
